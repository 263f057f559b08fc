<template>
  <form @submit.prevent="$store.dispatch('User/save', $event)">
    <user-table @edit="$store.dispatch('Users/open', $event)" @delete="$store.dispatch('Users/remove', $event)" />
  </form>
</template>
