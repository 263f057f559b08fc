<script setup lang="ts">
import CommitLog from './CommitLog.vue'
import AddressForm from './components/AddressForm.vue'
import FoldingPanel from './components/FoldingPanel.vue'
import TextField from './components/TextField.vue'
import TextLine from './components/TextLine.vue'
import TaskBoard from './TaskBoard.vue'
</script>

<template>
  <header>
    <h1><TextLine asr-bind-getters="Profile/greeting AS text" /></h1>
    <p>The same few components make this whole page. Binders connect them to the store.</p>
  </header>
  <main>
    <div>
      <FoldingPanel title="Profile">
        <div class="row">
          <TextField label="Name" asr-bind-state="Profile/name AS value IS v-model" />
          <AddressForm asr-bind-state="Profile/address IS v-model.deep" />
        </div>
      </FoldingPanel>
      <FoldingPanel title="Tasks"><TaskBoard /></FoldingPanel>
    </div>
    <FoldingPanel title="Commits"><CommitLog /></FoldingPanel>
  </main>
</template>
