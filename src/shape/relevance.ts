// Text tests for the files that may bear on the store's shape without being imported by it.

export const MAY_CREATE_STORE = /\bcreateStore\b|\bnew\s+(\w+\.)?\w*Store\b/

export const MAY_ADD_TO_STORE = /\bregisterModule\b|(?<![\w$.])local['"]?\s*[:(,}]|vuex-router-sync/
