"""A stand-in for an ESPHome device with a serial proxy. It speaks the encrypted API."""

import asyncio
from base64 import b64decode
from contextlib import suppress

from aioesphomeapi import api_pb2 as api
from aioesphomeapi.core import MESSAGE_TYPE_TO_PROTO
from cryptography.exceptions import InvalidTag
from noise.connection import NoiseConnection

KEY = "px7t+K9Zq0b1+Lm2/Vw3Xy4Zz5Aa6Bb7Cc8Dd9Ee0Ec="
NUMBERS = {kind: number for number, kind in MESSAGE_TYPE_TO_PROTO.items()}


class Proxy:
    """Passes bytes between one API client and an emulator's cable."""

    def __init__(self, cable):
        self.cable = cable
        self.baud_rates = []
        self._tasks = set()

    async def start(self, port):
        self._server = await asyncio.start_server(self._serve, "127.0.0.1", port)

    async def stop(self):
        self._server.close()
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    def send(self, data):
        self._tell(api.SerialProxyDataReceived(instance=0, data=data))

    def reset(self):
        self._writer.close()

    def _write(self, frame):
        self._writer.write(b"\x01" + len(frame).to_bytes(2) + frame)

    def _tell(self, message):
        data = message.SerializeToString()
        head = NUMBERS[type(message)].to_bytes(2) + len(data).to_bytes(2)
        self._write(self._noise.encrypt(head + data))

    async def _serve(self, reader, writer):
        async def read():
            return await reader.readexactly(int.from_bytes((await reader.readexactly(3))[1:]))

        self._tasks.add(asyncio.current_task())
        self._writer = writer
        self._noise = noise = NoiseConnection.from_name(b"Noise_NNpsk0_25519_ChaChaPoly_SHA256")
        noise.set_as_responder()
        noise.set_psks(b64decode(KEY))
        noise.set_prologue(b"NoiseAPIInit\0\0")
        noise.start_handshake()
        try:
            with suppress(asyncio.IncompleteReadError, ConnectionError, asyncio.CancelledError):
                await read()
                self._write(b"\x01proxy\0")
                noise.read_message((await read())[1:])
                self._write(b"\0" + noise.write_message())
                while True:
                    data = noise.decrypt(await read())
                    kind = MESSAGE_TYPE_TO_PROTO[int.from_bytes(data[:2])]
                    self._take(kind.FromString(data[4:]))
        except InvalidTag:
            self._write(b"\x01Handshake MAC failure")
        finally:
            writer.close()

    def _take(self, message):
        match message:
            case api.HelloRequest():
                self._tell(api.HelloResponse(api_version_major=1, api_version_minor=14))
            case api.DeviceInfoRequest():
                ports = [api.SerialProxyInfo(name="Monitor")]
                self._tell(api.DeviceInfoResponse(name="proxy", serial_proxies=ports))
            case api.PingRequest():
                self._tell(api.PingResponse())
            case api.DisconnectRequest():
                self._tell(api.DisconnectResponse())
            case api.SerialProxyConfigureRequest():
                self.baud_rates.append(message.baudrate)
            case api.SerialProxyGetModemPinsRequest():
                self._tell(api.SerialProxyGetModemPinsResponse())
            case api.SerialProxyWriteRequest():
                self.cable.receive(message.data, self)
