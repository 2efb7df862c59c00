import { type Api, isApiError } from './api.js'

export const WORKFLOW_BOT = 'github-actions[bot]'

/** Undefined for the workflow's token and an app's token, which have no user. */
export async function fetchUserLogin(api: Api): Promise<string | undefined> {
  try {
    return (await api.request<{ login: string }>('GET /user')).login
  } catch (error) {
    if (isApiError(error, 'forbidden') || isApiError(error, 'not-found')) return undefined
    throw error
  }
}

export async function fetchBotLogin(api: Api): Promise<string> {
  const url = process.env.GITHUB_GRAPHQL_URL ?? '/graphql'
  const reply = await api
    .request<{ data?: { viewer?: { login?: string } } }>(`POST ${url}`, { query: '{ viewer { login } }' })
    .catch(() => undefined)
  const login = reply?.data?.viewer?.login
  return login === undefined ? WORKFLOW_BOT : login.replace(/(?:\[bot\])?$/, '[bot]')
}
