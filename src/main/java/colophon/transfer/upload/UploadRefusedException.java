package colophon.transfer.upload;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response.Status;

/** The request holds no file that could be imported, so no job was made. */
final class UploadRefusedException extends WebApplicationException {
  UploadRefusedException(Status status, String message) {
    super(message, status);
  }
}
