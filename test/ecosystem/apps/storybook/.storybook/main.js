export default { framework: '@storybook/vue3-vite', stories: ['../src/*.stories.js'] }
