<template>
  <input id="name" v-model="text" @keyup.enter="add(text.toUpperCase())" />
</template>
