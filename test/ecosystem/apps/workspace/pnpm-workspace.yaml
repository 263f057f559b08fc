packages: [app, ui]
hoist: false
