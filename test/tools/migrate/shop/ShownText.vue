<template>
  <p>{{ price }} {{ note }} {{ color }} {{ name }} {{ $store.state.user.visits }}</p>
</template>
