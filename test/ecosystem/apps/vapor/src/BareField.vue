<template vapor>
  <input v-model="text" />
</template>
