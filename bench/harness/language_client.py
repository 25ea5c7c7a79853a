"""As much of an editor as it takes to time a language server."""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any, Callable


class Client:
    def __init__(self, command: list[str], root: Path):
        self.process = subprocess.Popen(command, cwd=root, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.count = 0
        self.diagnostics: dict[str, list] = {}
        self.request("initialize", {"rootUri": root.as_uri(), "capabilities": {}})
        self.send({"method": "initialized", "params": {}})

    def send(self, message: dict) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self, is_wanted: Callable[[dict], bool]) -> dict:
        while header := self.process.stdout.readline():
            self.process.stdout.readline()
            message = json.loads(self.process.stdout.read(int(header.split(b":")[1])))
            if message.get("method") == "textDocument/publishDiagnostics":
                self.diagnostics[message["params"]["uri"]] = message["params"]["diagnostics"]
            elif message.get("method", "").startswith("window/"):
                print(message["params"]["message"], file=sys.stderr)
            if is_wanted(message):
                return message
        sys.exit("the language server has ended")

    def request(self, method: str, params: Any) -> Any:
        self.count += 1
        self.send({"id": self.count, "method": method, "params": params})
        reply = self.receive(lambda message: message.get("id") == self.count and "method" not in message)
        return reply.get("result", reply.get("error"))

    def ask(self, feature: str, file: Path, text: str, offset: int, **more: Any) -> Any:
        position = {"line": text.count("\n", 0, offset), "character": offset - text.rfind("\n", 0, offset) - 1}
        return self.request(f"textDocument/{feature}",
                            {"textDocument": {"uri": file.as_uri()}, "position": position, **more})

    def open(self, file: Path) -> None:
        document = {"uri": file.as_uri(), "languageId": "clojure", "version": 0, "text": file.read_text()}
        self.send({"method": "textDocument/didOpen", "params": {"textDocument": document}})

    def edit(self, file: Path, text: str) -> list:
        """Return the diagnostics of the new text."""
        self.count += 1
        document = {"uri": file.as_uri(), "version": self.count}
        self.send({"method": "textDocument/didChange",
                   "params": {"textDocument": document, "contentChanges": [{"text": text}]}})
        reply = self.receive(lambda message: message.get("params", {}).get("version") == self.count)
        return reply["params"]["diagnostics"]

    def close(self) -> None:
        self.request("shutdown", None)
        self.send({"method": "exit"})
        self.process.wait()
