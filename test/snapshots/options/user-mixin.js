import { mapActions, mapGetters } from 'vuex'

export const userMixin = {
  computed: {
    ...mapGetters({ length: 'User/size' }),
  },
  methods: {
    ...mapActions({ save: 'User/save' }),
  },
}

export const settings = { vuex: '^4.1.0', local: true, retries: 3 }
