package cress.cli.deps.maven;

import cress.cli.Progress;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.TransferEvent;

/** Names each download on standard error, and on a terminal shows how far it has come. */
final class DownloadProgress extends AbstractTransferListener {
    private final Progress progress = new Progress();

    @Override
    public void transferStarted(TransferEvent event) {
        System.err.println("Downloading " + event.getResource().getResourceName() + " from "
                + event.getResource().getRepositoryId());
    }

    @Override
    public void transferProgressed(TransferEvent event) {
        long total = event.getResource().getContentLength();
        progress.show("  " + event.getTransferredBytes() / 1000 + (total > 0 ? " of " + total / 1000 : "") + " kB");
    }

    @Override
    public void transferSucceeded(TransferEvent event) {
        progress.clear();
    }

    @Override
    public void transferFailed(TransferEvent event) {
        progress.clear();
    }
}
