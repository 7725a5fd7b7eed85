import type { ComponentName } from '../model/component-props.ts'

/** The parts of a page that the option `components` can replace. */
export const COMPONENT_NAMES: ComponentName[] = ['Head', 'Header', 'Sidebar', 'PageTitle', 'Footer', 'Home', 'Member']
