package org.crecida.web.frame;

import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.server.streams.UploadHandler;
import java.util.function.BiConsumer;
import org.crecida.text.Text;

/** Takes one file at a time, by a button or by dropping it, and hands over its name and bytes. */
public final class FileInput extends Upload {

  public FileInput(String label, int mostBytes, BiConsumer<String, byte[]> received) {
    setUploadHandler(
        UploadHandler.inMemory(
            (file, content) -> {
              clearFileList();
              Actions.attempt(() -> received.accept(file.fileName(), content));
            }));
    setMaxFiles(1);
    setMaxFileSize(mostBytes);
    String failed = Words.of("page.upload.failed");
    setI18n(
        new UploadI18N()
            .setAddFiles(new UploadI18N.AddFiles().setOne(label))
            .setDropFiles(new UploadI18N.DropFiles().setOne(Words.of("page.upload.drop")))
            .setFile(
                new UploadI18N.File()
                    .setRetry(Words.of("page.upload.retry"))
                    .setRemove(Words.of("page.upload.remove")))
            .setError(
                new UploadI18N.Error()
                    .setFileIsTooBig(Words.of("page.upload.too-big", mostBytes >> 20))
                    .setTooManyFiles(Words.of("page.upload.one-at-a-time")))
            .setUploading(
                new UploadI18N.Uploading()
                    .setStatus(
                        new UploadI18N.Uploading.Status()
                            .setConnecting("…")
                            .setProcessing("…")
                            .setStalled("…")
                            .setHeld("…"))
                    .setRemainingTime(
                        new UploadI18N.Uploading.RemainingTime().setPrefix("").setUnknown(""))
                    .setError(
                        new UploadI18N.Uploading.Error()
                            .setServerUnavailable(failed)
                            .setUnexpectedServerError(failed)
                            .setForbidden(failed))));
    addFileRejectedListener(event -> Notice.failed(Text.literal(event.getErrorMessage())));
  }
}
