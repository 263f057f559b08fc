<template>
  <form asr-bind-actions="guests/invite ON submit.prevent">
    <label>Name <input asr-bind-state="guests/name IS v-model.trim" /></label>
    <label><input type="checkbox" asr-bind-state="guests/hasPlusOne IS v-model" /> plus one</label>
    <button>Invite</button>
  </form>
  <p>Coming: {{ $store.state.guests.list.join(', ') }}</p>
</template>
