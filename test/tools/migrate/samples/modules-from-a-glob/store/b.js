export default { namespaced: true, state: { n: 1 }, mutations: { add: (state) => state.n++ } }
