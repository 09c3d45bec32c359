package dev.dormouse.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  @Test
  void aLockThatCannotBeAskedForGivesANote(@TempDir Path folder) throws IOException {
    FileChannel refusing =
        FileChannel.open(Files.createFile(folder.resolve(".lock")), StandardOpenOption.WRITE);
    refusing.close(); // It then throws an IOException, as it does on a file system without locks.
    List<String> notices = new ArrayList<>();
    FolderLock.take(refusing, folder, "sweeping", notices::add);
    assertThat(notices).singleElement().asString().contains("cannot be locked", "goes on");
  }
}
