<template>
  <p>This example needs no child.</p>
</template>
