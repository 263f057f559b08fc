<template>
  <Nuxt asr-bind-getters="User/size" />
</template>
