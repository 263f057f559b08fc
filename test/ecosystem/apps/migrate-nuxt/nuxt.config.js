export default {
  telemetry: false,
  head: { link: [{ rel: 'icon', href: 'data:,' }] },
}
