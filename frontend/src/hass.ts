/** The part of Home Assistant's frontend that we use. */

export const DOMAIN = "pro_monitor";

export interface Hass {
  language: string;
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
