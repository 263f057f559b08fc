<template>
  <p>{{ text.toUpperCase() }}</p>
</template>
