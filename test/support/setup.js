import { afterAll } from 'vitest'
import { removeProjects } from './paths.js'

afterAll(removeProjects)
