localStorage.setItem('vuex', '{"theme":"dark","user":{"name":"Ada","prefs":{"size":3}}}')
