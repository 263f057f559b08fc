// Vue's devtools can't reach into the frame.
export const setupDevtoolsPlugin = (): void => {}
