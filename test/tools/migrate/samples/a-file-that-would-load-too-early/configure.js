window.settings = { url: 'example.test' }
