<template>
  <p>{{ $root.$options.store.state.cart.n }}</p>
</template>
