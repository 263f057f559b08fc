import { expect } from 'chai'
import ExportAs from '../fixtures/parents/ExportAs.vue'
import ExportConstant from '../fixtures/parents/ExportConstant.vue'
import ExportFrom from '../fixtures/parents/ExportFrom.vue'
import ExportMethodsElsewhere from '../fixtures/parents/ExportMethodsElsewhere.vue'
import ExportSpread from '../fixtures/parents/ExportSpread.vue'
import OwnHelpers from '../fixtures/parents/OwnHelpers.vue'
import ScriptSrc from '../fixtures/parents/ScriptSrc.vue'

const exportForms = {
  ExportAs,
  ExportConstant,
  ExportFrom,
  ExportMethodsElsewhere,
  ExportSpread,
  ScriptSrc,
}

export default {
  ...Object.fromEntries(
    Object.entries(exportForms).map(([name, parent]) => [
      `${name} binds its child and keeps its methods`,
      async ({ mount }) => {
        const page = await mount(parent)
        expect([page.text('p'), page.find('p').title]).to.eql(['root', 'own'])
      },
    ]),
  ),

  async "the file's own imports of Vuex's helpers, also renamed and hidden"({ mount }) {
    const page = await mount(OwnHelpers)
    await page.click('p')
    expect([page.text('p'), page.find('p').title]).to.eql(['root 2 4', 'function,function'])
  },
}
