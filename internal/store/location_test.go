package store_test

import (
	"fmt"
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
)

func TestTellsPostgresFromAFile(t *testing.T) {
	for location, want := range map[string]bool{
		"postgres://db/shop": true, "postgresql://db/shop": true, "dbname=shop": true, " host = db  password='a b'": true,
		"application_name=till dbname=shop": true, "service=shop": true,
		"shop.db": false, "year=2030.db": false, "./dbname=shop": false, "backups/user=anna/shop.db": false, `C:\shop\ratebook.db`: false,
	} {
		if got := store.IsPostgres(location); got != want || store.IsFile(location) == want {
			t.Errorf("%q: IsPostgres is %t and IsFile %t", location, got, store.IsFile(location))
		}
	}
}

// None of these gets as far as a connection.
func TestAMistypedLocationMakesNoFileAndShowsNoPassword(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, location := range []string{
		"dbname=shop password=secret port=none", "dbname=shop password = secret port=none", "dbname=shop password='secret",
		"dbname=shop password=my secret user=a", "dbname=shop;password=secret", "Host=db;Password=secret",
		"postgres://a:secret#1@db/shop", "postgres://a:1/secret@db/shop", "postgres://db:none/shop?password=secret",
		"mysql://a:secret@db/shop", "jdbc:postgresql://db/shop?password=secret", `"postgres://a:secret@db/shop"`, `"host=db password=secret"`,
		"postgres:/a:secret@db/shop", "a:secret@db:5432", "Server=db;Pwd=secret",
	} {
		_, err := store.Open(t.Context(), location)
		if files, _ := os.ReadDir("."); err == nil || strings.Contains(err.Error(), "secret") || !strings.Contains(err.Error(), "give postgres://") || len(files) > 0 {
			t.Errorf("%q gives the error %v, and the files %v", location, err, files)
		}
	}
}

func TestAFileThatIsNamedLikeSettingsIsNotPassedOver(t *testing.T) {
	t.Chdir(t.TempDir())
	const name = "dbname=shop port=none"
	save(t, storetest.OpenAt(t, "./"+name), coupon("a"))
	_, err := store.Open(t.Context(), name)
	wantError(t, err, "rename it")
}

func TestOpensPostgresByItsSettings(t *testing.T) {
	storetest.NeedPostgres(t)
	location := storetest.Location(t)
	save(t, storetest.OpenAt(t, location), coupon("a"))
	wantUpdate(t, storetest.OpenAt(t, settingsOf(t, location)), store.Head{}, "whole a")
}

func settingsOf(t *testing.T, location string) string {
	parts, err := url.Parse(location)
	check(t, err)
	password, _ := parts.User.Password()
	return fmt.Sprintf("dbname=%s host=%s port=%s user=%s password=%s", parts.Path[1:], parts.Hostname(), parts.Port(), parts.User.Username(), password)
}
