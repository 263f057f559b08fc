const state = { token: localStorage.getItem('token') }

export default { state }
