"""`workers.on_this_machine` for a Dask cluster. Only this module needs the `cluster` extra."""

import logging
import threading
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

from distributed import Client, KilledWorker, WorkerPlugin, get_worker
from distributed.client import FutureCancelledError

from spacy_defaulter.defaulting.workers import Mapper, in_order
from spacy_defaulter.errors import DefaulterError

logger = logging.getLogger(__name__)

# The analysis keeps caches that the threads of a worker must not share at the same time.
_TURN = threading.Lock()


class _Setup(WorkerPlugin):
    """The scheduler gives it to every worker, also to one that replaces a lost one."""

    def __init__(self, server: Any) -> None:
        self.server = server


@dataclass
class _Batch:
    """Dask searches a bare list or tuple, item by item, for tasks of its own."""

    content: Any


@contextmanager
def on_cluster(server: Any, address: str) -> Iterator[Mapper]:
    try:
        client = Client(address, set_as_default=False)
    except (OSError, ValueError) as error:
        raise DefaulterError(f"no Dask scheduler answers at {address}: {error}") from None
    name = f"spacy-defaulter-{uuid.uuid4().hex}"

    def run(method: str, batches: Iterable[Any]) -> Iterator[Any]:
        return in_order(
            lambda batch: client.submit(_serve, name, method, _Batch(batch), pure=False),
            batches,
            lambda: 2 * max(len(client.nthreads()), 1) + 1,
        )

    with client:
        try:
            if not client.nthreads():
                logger.warning("waiting for a worker to join %s", address)
            client.register_plugin(_Setup(server), name)
            yield run
        except ImportError as error:
            cause = f"the scheduler and each worker need spacy-defaulter installed: {error}"
            raise DefaulterError(cause) from None
        except (KilledWorker, FutureCancelledError) as error:
            raise DefaulterError(f"the cluster at {address} failed: {error}") from None
        finally:
            if client.status == "running":
                with suppress(OSError, ValueError):
                    client.unregister_worker_plugin(name)


def _serve(name: str, method: str, batch: _Batch) -> Any:
    setup = get_worker().plugins[name]
    assert isinstance(setup, _Setup)
    with _TURN:
        return getattr(setup.server, method)(batch.content)
