"""Speaks the English sample sentences with Piper, and writes down what Whisper hears."""

import sys
from pathlib import Path
from typing import Any

import numpy as np
from huggingface_hub import hf_hub_download
from piper import PiperVoice, SynthesisConfig
from scipy.signal import resample_poly
from transformers import WhisperForConditionalGeneration, WhisperProcessor, logging

SAMPLES = Path(__file__).parents[2] / "tests" / "fixtures" / "speech"
VOICES = ("en_US-ljspeech-medium", "en_US-john-medium", "en_GB-cori-high")
RECOGNISER = "openai/whisper-base"
RATE, BATCH = 16_000, 8


def _voice(name: str) -> Any:
    locale, speaker, quality = name.split("-")
    path = f"{locale[:2]}/{locale}/{speaker}/{quality}/{name}.onnx"
    files = [hf_hub_download("rhasspy/piper-voices", path + end) for end in ("", ".json")]
    return PiperVoice.load(*files)


def _spoken(voice: Any, text: str) -> Any:
    """Return a sentence's sound, with a moment of silence at each end."""
    steady = SynthesisConfig(noise_scale=0.0, noise_w_scale=0.0)  # the same in every run
    sound = np.concatenate([each.audio_float_array for each in voice.synthesize(text, steady)])
    return np.pad(resample_poly(sound, RATE, voice.config.sample_rate), RATE // 4)


def _transcribe(samples: Path) -> None:
    processor = WhisperProcessor.from_pretrained(RECOGNISER)
    logging.set_verbosity_error()
    model = WhisperForConditionalGeneration.from_pretrained(RECOGNISER)
    rows = [line.split(" | ") for line in samples.read_text(encoding="utf-8").splitlines()]
    sentences = [row[1] for row in rows if row[0] == "en"]
    lines = []
    for name in VOICES:
        voice = _voice(name)
        for start in range(0, len(sentences), BATCH):
            said = sentences[start : start + BATCH]
            sounds = [_spoken(voice, each) for each in said]
            features = processor(sounds, sampling_rate=RATE, return_tensors="pt").input_features
            tokens = model.generate(features, language="en", task="transcribe", max_new_tokens=40)
            heard = processor.batch_decode(tokens, skip_special_tokens=True)
            lines += [f"{name} | {a} | {b.strip()}\n" for a, b in zip(said, heard, strict=True)]
        print(f"{name} has spoken {len(sentences)} sentences of {samples.name}", flush=True)
    samples.with_suffix(".heard").write_text("".join(lines), encoding="utf-8")


for each in sys.argv[1:] or ("first", "second"):
    _transcribe(SAMPLES / f"{each}.txt")
