// The file of a profile that has an address.
import { checkSize } from '../../files/decode.js';
import { FileError } from '../../files/file-error.js';
import type { ProfileType } from '../analyzer.js';
import type { ProfileData } from '../profile-data.js';
import { toRecordText } from '../record.js';
import { readData } from './read-data.js';

async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch((cause: unknown) => {
    throw new Error(`${url} could not be reached.`, { cause });
  });
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  return response;
}

export async function fetchProfile(url: string, type: ProfileType): Promise<ProfileData> {
  const response = await request(url);
  checkSize(Number(response.headers.get('content-length')));
  const { data } = readData(await response.arrayBuffer(), type);
  if (data.type !== type) throw new FileError(`${url} is not of the type "${type}".`);
  return data;
}

export async function putProfile(url: string, data: ProfileData): Promise<void> {
  const headers = { 'content-type': 'application/json' };
  await request(url, { method: 'PUT', headers, body: toRecordText(data) });
}
