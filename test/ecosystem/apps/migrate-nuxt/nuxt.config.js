export default {
  telemetry: false,
  plugins: ['~/plugins/pause.js'],
  head: { link: [{ rel: 'icon', href: 'data:,' }] },
}
