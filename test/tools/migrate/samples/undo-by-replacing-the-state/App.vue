<template>
  <p>{{ $store.state.doc.title }} {{ $store.getters['doc/keys'] }}</p>
</template>
