/** The part of Home Assistant's frontend that we use. */

import type { Plan } from "./plan";

export const DOMAIN = "pro_monitor";

export interface State {
  entity_id: string;
  state: string;
  attributes: Omit<Plan, "source"> & {
    friendly_name?: string;
    device_class?: string;
    assumed_state?: boolean;
    supported_features?: number;
    source?: string;
    source_list?: string[];
    volume_level?: number;
    is_volume_muted?: boolean;
    stepped_levels?: string[];
    activity?: string;
    commands?: string[];
    min?: number;
    max?: number;
    step?: number;
    range_documented?: boolean;
    options?: string[];
    only_sends?: boolean;
    cause?: string;
    unit_of_measurement?: string;
  };
}

export interface EntityEntry {
  entity_id: string;
  platform?: string;
  device_id?: string;
  area_id?: string;
  translation_key?: string;
  hidden?: boolean;
}

export interface Device {
  area_id: string | null;
  model: string | null;
  serial_number: string | null;
  sw_version: string | null;
}

export interface Area {
  area_id: string;
  floor_id: string | null;
  name: string;
  icon: string | null;
}

export interface Floor {
  floor_id: string;
  name: string;
  icon: string | null;
}

export interface Hass {
  language: string;
  config: { time_zone: string };
  states: Record<string, State>;
  entities: Record<string, EntityEntry>;
  devices: Record<string, Device>;
  user?: { is_admin: boolean };
  areas: Record<string, Area>;
  floors: Record<string, Floor>;
  connection: {
    subscribeMessage<T>(callback: (message: T) => void, command: object): Promise<() => void>;
  };
  callWS<T>(command: object): Promise<T>;
}

/** Home Assistant draws a page before the user and the registries have come. Each is null till then. */
export function isLoaded(hass?: Hass): boolean {
  return Boolean(hass?.user && hass.entities && hass.devices && hass.areas && hass.floors);
}

/** Runs an action without the frontend's own toast, so that the caller can show a refusal. */
export async function act<T = undefined>(
  hass: Hass,
  action: string,
  data: object,
  wantsResponse = false,
): Promise<T> {
  const [domain, service] = action.split(".");
  const result = await hass.callWS<{ response: T }>({
    type: "call_service",
    domain,
    service,
    service_data: data,
    return_response: wantsResponse,
  });
  return result.response;
}

/** Runs one of our own commands, whose answer comes in the user's language. */
export function ask<T>(hass: Hass, command: string, fields: object): Promise<T> {
  return hass.callWS<T>({ type: `${DOMAIN}/${command}`, language: hass.language, ...fields });
}

/** What a job has come to on one monitor, in the user's language. */
export interface Result {
  name: string;
  entity_id: string | null;
  outcome: "done" | "partly_done" | "failed" | "skipped";
  /** What to do about it, and the technical cause. */
  advice?: string;
  reason: string | null;
  /** What must become of the monitor for that cause to be over. */
  ends_with?: "reachable" | "on" | "released" | null;
}

/** Runs an action on monitors, and returns a result for each. None is passed over. */
export function run(hass: Hass, action: string, data: object): Promise<Result[]> {
  return ask<Result[]>(hass, "run", { action, data });
}

interface Failure {
  message?: string;
  translation_domain?: string;
  translation_key?: string;
  translation_placeholders?: Record<string, string>;
}

/** Makes a result of an error that has ended a whole job. */
export async function explain(hass: Hass, error: unknown): Promise<Result> {
  const { message = "", translation_domain, translation_key: key, ...rest } = error as Failure;
  const placeholders = rest.translation_placeholders ?? {};
  const plain: Result = { name: "", entity_id: null, outcome: "failed", reason: message };
  return translation_domain === DOMAIN
    ? ask<Result>(hass, "explain", { key, placeholders }).catch(() => plain)
    : plain;
}
