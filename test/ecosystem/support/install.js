// Installs an app's packages from a committed lockfile. Apps that need the same packages share one install.
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { basename, join } from 'node:path'
import ownManifest from '../../../package.json' with { type: 'json' }
import { ROOT } from '../../support/paths.js'
import { INSTALLS, run, TARBALL } from './shell.js'

const OWN = ownManifest.name
const LOCKFILES = join(ROOT, 'test/ecosystem/lockfiles')

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))
const remove = (path) => fs.rmSync(path, { recursive: true, force: true })

/** Is the same for all manifests that ask for the same packages. */
function keyOf({ dependencies, devDependencies, overrides }) {
  const packages = Object.entries({ ...devDependencies, ...dependencies, [OWN]: '' }).sort()
  const text = JSON.stringify([packages, overrides])
  return createHash('sha1').update(text).digest('hex').slice(0, 8)
}

/** Copies a folder as hard links. npm rewrites its own list of packages in place, so that is left out. */
function link(from, to) {
  fs.mkdirSync(to)
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [from, to].map((folder) => join(folder, entry.name))
    if (entry.isDirectory()) link(source, target)
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target)
    else if (entry.name !== '.package-lock.json') fs.linkSync(source, target)
  }
}

/** Offers an app's fresh install to the others. It is renamed into place, as two test files run at once. */
function share(root, shared) {
  const draft = `${shared}-${basename(root)}`
  link(join(root, 'node_modules'), draft)
  try {
    fs.renameSync(draft, shared)
  } catch (error) {
    if (!fs.existsSync(shared)) throw error
    remove(draft)
  }
}

/** Saves an app's lockfile without the tarball, which changes with each build, and without a registry's address. */
function saveLockfile(root, file) {
  const { packages, ...rest } = readJson(join(root, 'package-lock.json'))
  delete packages[`node_modules/${OWN}`]
  for (const list of ['dependencies', 'devDependencies']) delete packages[''][list]?.[OWN]
  // One line for each package keeps the file small, and an update's diff readable.
  const lines = Object.entries(packages).map(
    ([path, entry]) =>
      `${JSON.stringify(path)}:${JSON.stringify({ ...entry, resolved: undefined })}`,
  )
  fs.mkdirSync(LOCKFILES, { recursive: true })
  fs.writeFileSync(
    file,
    `${JSON.stringify(rest).slice(0, -1)},"packages":{\n${lines.join(',\n')}\n}}\n`,
  )
}

/** Puts a saved lockfile into an app. The tarball gets its entry back, or npm would misplace the packages below it. */
function restoreLockfile(root, file) {
  const lock = readJson(file)
  const { version, dependencies, peerDependencies, peerDependenciesMeta, bin } = ownManifest
  const resolved = `file:${TARBALL}`
  const entry = { version, resolved, dependencies, peerDependencies, peerDependenciesMeta, bin }
  lock.packages[`node_modules/${OWN}`] = entry
  fs.writeFileSync(join(root, 'package-lock.json'), JSON.stringify(lock))
}

function findLockfile(key) {
  const names = fs.existsSync(LOCKFILES) ? fs.readdirSync(LOCKFILES) : []
  const name = names.find((each) => each.endsWith(`.${key}.json`))
  if (!name && process.env.CI === 'true')
    throw new Error(
      'This app has no lockfile. Run its test outside CI, and commit the file that it writes.',
    )
  return name && join(LOCKFILES, name)
}

/** Installs the packages of the app in `root`, and the packed tarball. */
export async function install(root) {
  const manifest = readJson(join(root, 'package.json'))
  const key = keyOf(manifest)
  const shared = join(INSTALLS, key)
  const modules = join(root, 'node_modules')
  const lockfile = findLockfile(key)
  if (lockfile) restoreLockfile(root, lockfile)

  if (fs.existsSync(shared)) {
    remove(modules)
    link(shared, modules)
    manifest.devDependencies = { ...manifest.devDependencies, [OWN]: `file:${TARBALL}` }
    return fs.writeFileSync(join(root, 'package.json'), JSON.stringify(manifest))
  }

  // With a lockfile, an earlier run's packages are kept. Without one, npm is to take the newest.
  for (const entry of lockfile ? [OWN, '.cache', '.vite'] : ['']) remove(join(modules, entry))
  const freshness = lockfile ? '--prefer-offline' : '--prefer-online'
  await run(root, 'npm', 'install', freshness, '--no-audit', '--no-fund', '--save-dev', TARBALL)
  // Another app with the same packages may have saved one in the meantime.
  if (!findLockfile(key)) saveLockfile(root, join(LOCKFILES, `${basename(root)}.${key}.json`))
  share(root, shared)
}
