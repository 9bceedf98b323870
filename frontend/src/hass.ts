/** The part of Home Assistant's frontend that we use. */

export const DOMAIN = "pro_monitor";

export interface State {
  entity_id: string;
  state: string;
  attributes: {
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

export interface Area {
  area_id: string;
  floor_id: string | null;
  name: string;
  icon: string | null;
}

export interface Hass {
  language: string;
  states: Record<string, State>;
  entities: Record<string, EntityEntry>;
  devices: Record<string, { area_id: string | null }>;
  areas: Record<string, Area>;
  floors: Record<string, { floor_id: string; name: string; icon: string | null }>;
  connection: {
    subscribeMessage<T>(callback: (message: T) => void, command: object): Promise<() => void>;
  };
  callWS<T>(command: object): Promise<T>;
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
