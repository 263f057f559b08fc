const { url } = window.settings

export default { state: { url } }
