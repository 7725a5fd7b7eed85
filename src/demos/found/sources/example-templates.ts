import type { FoundMarkup } from '../../../model/demo.ts'
import { storedPath } from '../../../support/paths.ts'
import type { Engine, Template } from '../../templates/engine.ts'
import { renderTemplate, type TemplateHost } from '../../templates/index.ts'
import { hasTemplateSyntax } from '../tidy.ts'
import { splitFrontMatter } from './front-matter.ts'
import { extendsLayout } from './template-blocks.ts'

/** `example-small.njk`, `button.example.twig`, `examples/small.njk` or `examples/small/index.njk`. */
const EXAMPLE_PATH = /(^|\/)([^/_][^/]*[-_.])?(example|demo)s?([-_.][^/]*|\/[^/_][^/]*|\/[^/]+\/index\.\w+)$/i
/** It gives its values to a macro or a partial. */
const CALLS_ANOTHER = /\{%-?\s*(from|import|include|embed)\b|\{\{~?#?>|\{\{-?\s*include\(/

/** The output of a template that is called an example. Any other would show blanks where its data belongs. */
export function exampleMarkup(engine: Engine, { text, file }: Template, host: TemplateHost): FoundMarkup[] {
  const { body, title, hidden } = splitFrontMatter(text)
  const isExample = EXAMPLE_PATH.test(storedPath(host.options.projectRoot, file))
  if (hidden || !isExample || extendsLayout(body)) return []
  if (!hasTemplateSyntax(body)) return [{ html: body, title }]
  const html = CALLS_ANOTHER.test(body) && renderTemplate(engine, { text: body, file }, {}, host)
  return html ? [{ html, title }] : []
}
