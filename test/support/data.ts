import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The folder of public test files. They are not part of the project. */
const folder = process.env.INKPAPER_TEST_DATA

/** Options for a test that needs them. */
export const needsData = { skip: folder ? false : 'INKPAPER_TEST_DATA is not set' }

export const dataPath = (...path) => join(folder, ...path)
export const dataFile = (...path) => readFileSync(dataPath(...path))
export const dataFiles = (name, extension) =>
  readdirSync(dataPath(name))
    .filter((file) => file.endsWith(extension))
    .sort()
