<template>
  <span>{{ text }}</span>
</template>
