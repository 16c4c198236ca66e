package table

import (
	"archive/zip"
	"bufio"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net/url"
	"path"
	"strings"

	"golang.org/x/net/html/charset"
)

// Excelize writes our workbooks, but cannot read everyone's: it looks for parts at fixed
// paths and in UTF-8 only, and ignores a number format that is defined under a built-in id.

var errNoWorkbook = errors.New("is a ZIP archive but not an XLSX workbook; save it as XLSX or CSV")

// parts are the files of a workbook's archive, by partName.
type parts map[string]*zip.File

// partName gives one spelling to a path, in which letter case and percent signs do not count.
func partName(name string) string {
	if plain, err := url.PathUnescape(name); err == nil {
		name = plain
	}
	return path.Join("/", strings.ToLower(strings.ReplaceAll(name, `\`, "/")))
}

// link is a relationship from one part to another.
type link struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`   // cut to its last word, which is the same in strict workbooks
	Target string `xml:"Target,attr"` // made absolute
}

type links []link

// linksOf reads the relationships of a part, or with "/" those of the package.
func (p parts) linksOf(source string) (links, error) {
	var found struct {
		Links links `xml:"Relationship"`
	}
	folder, name := path.Split(source)
	err := p.decodeIfPresent(folder+"_rels/"+name+".rels", &found)
	for i, l := range found.Links {
		if !strings.HasPrefix(l.Target, "/") && !strings.HasPrefix(l.Target, `\`) {
			l.Target = folder + l.Target
		}
		found.Links[i] = link{l.ID, path.Base(l.Type), partName(l.Target)}
	}
	return found.Links, err
}

// target returns the part of a type, or its usual path where a writer left the link out.
func (l links) target(kind, usual string) string {
	for _, found := range l {
		if found.Type == kind {
			return found.Target
		}
	}
	return usual
}

type sheetPart struct {
	name, path string
	hidden     bool
}

// contents says where a workbook keeps what.
type contents struct {
	sheets          []sheetPart // in the order of their tabs
	strings, styles string
}

func (p parts) contents() (contents, error) {
	top, err := p.linksOf("/")
	if err != nil {
		return contents{}, damaged(err)
	}
	var book struct {
		XMLName xml.Name
		Sheets  []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			Link  string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	main := top.target("officeDocument", "/xl/workbook.xml")
	if p[main] == nil || path.Ext(main) == ".bin" {
		return contents{}, errNoWorkbook
	}
	linked, err := p.linksOf(main)
	if err = cmp.Or(err, p.decode(main, &book)); err != nil {
		return contents{}, damaged(err)
	}
	if book.XMLName.Local != "workbook" {
		return contents{}, errNoWorkbook
	}
	unused := map[string]link{}
	for _, l := range linked {
		unused[l.ID] = l
	}
	found := contents{strings: linked.target("sharedStrings", "/xl/sharedstrings.xml"), styles: linked.target("styles", "/xl/styles.xml")}
	for _, sheet := range book.Sheets {
		l, known := unused[sheet.Link]
		if known && l.Type != "worksheet" {
			continue // a chart
		}
		if p[l.Target] == nil {
			return contents{}, damaged(fmt.Errorf("sheet %q is missing", sheet.Name))
		}
		found.sheets = append(found.sheets, sheetPart{sheet.Name, l.Target, sheet.State != "" && sheet.State != "visible"})
		delete(unused, sheet.Link)
	}
	return found, nil
}

func (p parts) decodeIfPresent(name string, into any) error {
	if p[name] == nil || p[name].UncompressedSize64 == 0 {
		return nil
	}
	return p.decode(name, into)
}

func (p parts) decode(name string, into any) (err error) {
	content, err := p[name].Open()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, content.Close()) }()

	// Package xml cannot read even the declaration of UTF-16, so that is decoded before it starts.
	buffered := bufio.NewReader(content)
	head, _ := buffered.Peek(64) // a fault shows again below
	var text io.Reader = buffered
	if form := cmp.Or(markedAs(head), unicodeForm(head)); strings.HasPrefix(form, "utf-16") {
		if text, err = charset.NewReaderLabel(form, buffered); err != nil {
			return err
		}
	}
	decoder := xml.NewDecoder(text)
	decoder.CharsetReader = func(label string, input io.Reader) (io.Reader, error) {
		if strings.HasPrefix(strings.ToLower(label), "utf-16") {
			return input, nil
		}
		return charset.NewReaderLabel(label, input)
	}
	return decoder.Decode(into)
}
