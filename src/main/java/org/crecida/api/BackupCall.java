package org.crecida.api;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import javax.sql.DataSource;
import org.crecida.workspace.account.Accounts;
import org.crecida.workspace.account.Identity;
import org.crecida.workspace.storage.Backup;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The administrator's download of a backup, which is streamed since it may be large. */
@RestController
class BackupCall {
  private final Accounts accounts;
  private final DataSource database;

  BackupCall(Accounts accounts, DataSource database) {
    this.accounts = accounts;
    this.database = database;
  }

  @GetMapping("/downloads/backup.zip")
  void backup(@AuthenticationPrincipal Identity caller, HttpServletResponse response)
      throws IOException {
    accounts.requireAdministrator(caller.person());
    FileResponse.headers(Backup.fileName("crecida-backup"))
        .toSingleValueMap()
        .forEach(response::setHeader);
    Backup.write(database, response.getOutputStream());
  }
}
