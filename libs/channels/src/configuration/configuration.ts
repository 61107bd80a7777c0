/** The settings of a rule, an action, a calculator or a gateway, often keyed by channel code. Empty, they are `[]`. */
export type Configuration = Record<string, unknown> | [];
