package dev.attestry.local.postgres;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Properties;
import org.postgresql.Driver;

/** A database and the role that owns it. */
public record Database(String jdbcUrl, String user, String password) {
  public Connection connect() throws SQLException {
    var login = new Properties();
    login.setProperty("user", user);
    login.setProperty("password", password);
    // Not through DriverManager, which sees only the drivers of the caller's class loader.
    return Objects.requireNonNull(new Driver().connect(jdbcUrl, login), jdbcUrl);
  }

  @Override
  public String toString() {
    return user + " at " + jdbcUrl;
  }
}
