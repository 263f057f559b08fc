<script setup>
import { mapActions, mapGetters } from 'vuex'
import { model, useVuex } from 'unplugin-vuex-asr/runtime'

const { msg, total, save } = useVuex({
  computed: {
    ...mapGetters(['total']),
    msg: model(['User', 'message']),
  },
  methods: {
    ...mapActions({ save: 'User/save' }),
  },
})
</script>
