<template>
  <button type="button" class="action" @click="run()"><slot /></button>
</template>
