export default { state: { color: 'red' } }
