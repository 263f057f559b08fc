<template>
  <p>Hello, {{ text }}</p>
</template>
