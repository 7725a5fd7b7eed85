import { configurationOf } from '../../sass/loads.ts'
import { interpolationsIn, placeholdersIn } from '../../sass/references.ts'
import { callOf } from '../../sass/signature.ts'
import type { SourceText } from '../../sass/source-text.ts'
import { isCallable, isControl, type Statement } from '../../sass/statement.ts'
import { commaSeparated, isSymbol, pairOf, splitFlags, type Term, withoutComments } from '../../sass/term.ts'
import { canonicalName } from '../../support/names.ts'
import { argumentsOf, expressionOf, type Scope } from './expression.ts'
import type { Body, Expression, Step } from './step.ts'

interface Block extends Scope {
  steps: Step[]
  owners: Map<Statement, { body: Body }>
}

/** Adds each statement's steps and references to the body of the item that owns it, or else to `body`. */
export function buildSteps(statements: Statement[], body: Body, owners: Block['owners'], source: SourceText): void {
  addStatements(statements, { body, steps: body.steps, locals: new Set(), owners, source })
}

function addStatements(statements: Statement[], outer: Block): void {
  for (const statement of statements) {
    if (isPlainText(statement)) continue
    const owner = outer.owners.get(statement)?.body
    const block = owner ? { ...outer, body: owner, steps: owner.steps } : outer
    const line = block.source.lineAt(statement.start)
    if (statement.type === 'variable') assign(statement, block, line, owner !== undefined)
    else if (statement.children.length === 0) addHead(statement, block, line)
    else addStatements(statement.children, addHead(statement, { ...block, locals: new Set(block.locals) }, line))
  }
}

function isPlainText({ type, terms, children }: Statement): boolean {
  const isLeaf = type === 'comment' || (type === 'declaration' && children.length === 0)
  return isLeaf && terms.every(({ type }) => type === 'word' || type === 'symbol')
}

function assign({ name, namespace, terms }: Statement, block: Block, line: number, isItem: boolean): void {
  const { value, flags } = splitFlags(terms)
  const global = isItem || namespace !== undefined || flags.includes('global')
  const variable = canonicalName(name)
  block.steps.push({ type: 'assign', name: variable, global, value: expressionOf(value, block), line })
  if (!global) block.locals.add(variable)
  else if (!isItem) block.body.references.push({ kind: 'variable', name: variable, namespace, line })
}

/** Gives the block for the statement's children. */
function addHead(statement: Statement, block: Block, line: number): Block {
  const terms = withoutComments(statement.terms)
  const add = (type: 'use' | 'test' | 'return', value: Expression): void => {
    if (!isConstant(value)) block.steps.push({ type, value, line })
  }
  if (statement.type !== 'at-rule') add('use', expressionOf(evaluatedPart(statement, terms), block))
  else if (isCallable(statement)) return withParams(terms, block)
  else if (isControl(statement)) return addControl(statement.name, terms, block, line)
  else if (statement.name === 'include') return addInclude(terms, block, line)
  else if (statement.name === 'return') add('return', expressionOf(terms, block))
  else if (/^(error|warn|debug)$/.test(statement.name)) expressionOf(terms, block)
  else if (/^(use|forward)$/.test(statement.name)) {
    for (const part of configurationOf(terms))
      add('use', expressionOf(splitFlags(pairOf(part)?.value ?? []).value, block))
  } else {
    const extended = statement.name === 'extend' ? placeholdersIn(terms) : []
    for (const { kind, name } of extended) block.body.references.push({ kind, name, line })
    add('use', expressionOf(terms, block))
  }
  return block
}

function isConstant(value: Expression): boolean {
  return value.type === 'literal' || ('parts' in value && value.parts.every(isConstant))
}

/** In a selector, a loud comment, a property's name and a custom property, Sass evaluates interpolation alone. */
function evaluatedPart({ type }: Statement, terms: Term[]): Term[] {
  const isText = type === 'rule' || type === 'comment' || terms[0]?.text.startsWith('--')
  const colon = isText ? terms.length : terms.findIndex((term) => isSymbol(term, ':'))
  return [...interpolationsIn(terms.slice(0, colon)), ...terms.slice(colon + 1)]
}

function withParams(terms: Term[], block: Block): Block {
  const inner = { ...block, locals: new Set(block.locals) }
  const params = commaSeparated(callOf(terms)?.inside ?? []).map((part) => {
    const value = pairOf(part)?.value
    const param = {
      name: canonicalName(part[0]?.text ?? ''),
      rest: isSymbol(part.at(-1), '...'),
      fallback: value && expressionOf(value, inner),
    }
    inner.locals.add(param.name)
    return param
  })
  if (block.steps === block.body.steps && block.locals.size === 0) block.body.params ??= params
  return inner
}

function addControl(name: string, terms: Term[], block: Block, line: number): Block {
  const isLoop = name === 'each' || name === 'for'
  const split = isLoop ? terms.findIndex(({ text, type }) => type !== 'variable' && /^(in|from)$/.test(text)) : -1
  const names = terms
    .slice(0, Math.max(split, 0))
    .filter(({ type }) => type === 'variable')
    .map(({ text }) => canonicalName(text))
  const value = expressionOf(terms.slice(split + 1).flatMap(withoutKeyword), block)
  const steps: Step[] = []
  if (isLoop)
    block.steps.push({
      type: 'each',
      names,
      value: name === 'each' ? value : { type: 'computed', parts: [value] },
      steps,
      line,
    })
  else block.steps.push({ type: 'test', value, line }, { type: 'branch', steps })
  return { ...block, steps, locals: new Set([...block.locals, ...names]) }
}

/** The `if` of `@else if`, which may touch its parenthesis. */
function withoutKeyword(term: Term, index: number): Term[] {
  if (index > 0 || term.text !== 'if') return [term]
  return term.type === 'word' ? [] : commaSeparated(term.terms).length === 1 ? [{ ...term, type: 'group' }] : [term]
}

function addInclude(terms: Term[], block: Block, line: number): Block {
  const call = callOf(terms)
  if (!call) return block
  block.body.references.push({ kind: 'mixin', name: canonicalName(call.name), namespace: call.namespace, line })
  const value: Expression = { type: 'computed', parts: argumentsOf(call.inside, block).map(({ value }) => value) }
  if (!isConstant(value)) block.steps.push({ type: 'use', value, line })
  const given = call.after[0]?.text === 'using' ? (call.after.at(-1)?.terms ?? []) : []
  const names = commaSeparated(given).map(([variable]) => canonicalName(variable?.text ?? ''))
  for (const name of names) block.steps.push({ type: 'assign', name, value: { type: 'computed', parts: [] }, line })
  return names.length > 0 ? { ...block, locals: new Set([...block.locals, ...names]) } : block
}
