/* Generated from ui/. Third-party licences: /assets/licences.txt */
"use strict";(()=>{var PI=Object.create;var yd=Object.defineProperty;var DI=Object.getOwnPropertyDescriptor;var AI=Object.getOwnPropertyNames;var TI=Object.getPrototypeOf,_I=Object.prototype.hasOwnProperty;var EI=(e,t)=>()=>{try{return t||e((t={exports:{}}).exports,t),t.exports}catch(r){throw t=0,r}};var RI=(e,t,r,n)=>{if(t&&typeof t=="object"||typeof t=="function")for(let a of AI(t))!_I.call(e,a)&&a!==r&&yd(e,a,{get:()=>t[a],enumerable:!(n=DI(t,a))||n.enumerable});return e};var gd=(e,t,r)=>(r=e!=null?PI(TI(e)):{},RI(t||!e||!e.__esModule?yd(r,"default",{value:e,enumerable:!0}):r,e));var Op=EI((Mp,kp)=>{((e,t)=>{typeof define=="function"&&define.amd?define([],t):typeof kp=="object"&&typeof Mp<"u"?kp.exports=t():e.Papa=t()})(Mp,function e(){var t=typeof self<"u"?self:typeof window<"u"?window:t!==void 0?t:{},r=!t.document&&!!t.postMessage,n=t.IS_PAPA_WORKER||!1,a={},s=0,i={};function u(b){return b.charCodeAt(0)===65279?b.slice(1):b}function l(b){this._handle=null,this._finished=!1,this._completed=!1,this._halted=!1,this._input=null,this._baseIndex=0,this._partialLine="",this._rowCount=0,this._start=0,this._nextChunk=null,this.isFirstChunk=!0,this._completeResults={data:[],errors:[],meta:{}},function(g){var x=I(g);x.chunkSize=parseInt(x.chunkSize),g.step||g.chunk||(x.chunkSize=null),this._handle=new f(x),(this._handle.streamer=this)._config=x}.call(this,b),this.parseChunk=function(g,x){var E=parseInt(this._config.skipFirstNLines)||0;if(this.isFirstChunk&&0<E){let N=this._config.newline;N||(R=this._config.quoteChar||'"',N=this._handle.guessLineEndings(g,R)),g=[...g.split(N).slice(E)].join(N)}this.isFirstChunk&&T(this._config.beforeFirstChunk)&&(R=this._config.beforeFirstChunk(g))!==void 0&&(g=R),this.isFirstChunk=!1,this._halted=!1;var E=this._partialLine+g,R=(this._partialLine="",this._handle.parse(E,this._baseIndex,!this._finished));if(!this._handle.paused()&&!this._handle.aborted()){if(g=R.meta.cursor,E=(this._finished||(this._partialLine=E.substring(g-this._baseIndex),this._baseIndex=g),R&&R.data&&(this._rowCount+=R.data.length),this._finished||this._config.preview&&this._rowCount>=this._config.preview),n)t.postMessage({results:R,workerId:i.WORKER_ID,finished:E});else if(T(this._config.chunk)&&!x){if(this._config.chunk(R,this._handle),this._handle.paused()||this._handle.aborted())return void(this._halted=!0);this._completeResults=R=void 0}return this._config.step||this._config.chunk||(this._completeResults.data=this._completeResults.data.concat(R.data),this._completeResults.errors=this._completeResults.errors.concat(R.errors),this._completeResults.meta=R.meta),this._completed||!E||!T(this._config.complete)||R&&R.meta.aborted||(this._config.complete(this._completeResults,this._input),this._completed=!0),E||R&&R.meta.paused||this._nextChunk(),R}this._halted=!0},this._sendError=function(g){T(this._config.error)?this._config.error(g):n&&this._config.error&&t.postMessage({workerId:i.WORKER_ID,error:g,finished:!1})}}function c(b){var g;(b=b||{}).chunkSize||(b.chunkSize=i.RemoteChunkSize),l.call(this,b),this._nextChunk=r?function(){this._readChunk(),this._chunkLoaded()}:function(){this._readChunk()},this.stream=function(x){this._input=x,this._nextChunk()},this._readChunk=function(){if(this._finished)this._chunkLoaded();else{if(g=new XMLHttpRequest,this._config.withCredentials&&(g.withCredentials=this._config.withCredentials),r||(g.onload=v(this._chunkLoaded,this),g.onerror=v(this._chunkError,this)),g.ontimeout=v(this._chunkTimeout,this),g.open(this._config.downloadRequestBody?"POST":"GET",this._input,!r),this._config.downloadTimeout&&!r&&(g.timeout=this._config.downloadTimeout),this._config.downloadRequestHeaders){var x,E=this._config.downloadRequestHeaders;for(x in E)g.setRequestHeader(x,E[x])}var R;this._config.chunkSize&&(R=this._start+this._config.chunkSize-1,g.setRequestHeader("Range","bytes="+this._start+"-"+R));try{g.send(this._config.downloadRequestBody)}catch(N){this._chunkError(N.message)}r&&g.status===0&&this._chunkError()}},this._chunkLoaded=function(){g.readyState===4&&(g.status<200||400<=g.status?this._chunkError():(this._start+=this._config.chunkSize||g.responseText.length,this._finished=!this._config.chunkSize||this._start>=(x=>(x=x.getResponseHeader("Content-Range"))!==null?parseInt(x.substring(x.lastIndexOf("/")+1)):-1)(g),this.parseChunk(g.responseText)))},this._chunkError=function(x){x=g.statusText||x,this._sendError(new Error(x))},this._chunkTimeout=function(){this._chunkError("Request timed out after "+this._config.downloadTimeout+"ms")}}function p(b){(b=b||{}).chunkSize||(b.chunkSize=i.LocalChunkSize),l.call(this,b);var g,x,E=typeof FileReader<"u";this.stream=function(R){this._input=R,x=R.slice||R.webkitSlice||R.mozSlice,E?((g=new FileReader).onload=v(this._chunkLoaded,this),g.onerror=v(this._chunkError,this)):g=new FileReaderSync,this._nextChunk()},this._nextChunk=function(){this._finished||this._config.preview&&!(this._rowCount<this._config.preview)||this._readChunk()},this._readChunk=function(){var R=this._input,N=(this._config.chunkSize&&(N=Math.min(this._start+this._config.chunkSize,this._input.size),R=x.call(R,this._start,N)),g.readAsText(R,this._config.encoding));E||this._chunkLoaded({target:{result:N}})},this._chunkLoaded=function(R){this._start+=this._config.chunkSize,this._finished=!this._config.chunkSize||this._start>=this._input.size,this.parseChunk(R.target.result)},this._chunkError=function(){this._sendError(g.error)}}function d(b){var g;l.call(this,b=b||{}),this.stream=function(x){return g=x,this._nextChunk()},this._nextChunk=function(){var x,E;if(!this._finished)return x=this._config.chunkSize,g=x?(E=g.substring(0,x),g.substring(x)):(E=g,""),this._finished=!g,this.parseChunk(E)}}function m(b){l.call(this,b=b||{});var g=[],x=!0,E=!1;this.pause=function(){l.prototype.pause.apply(this,arguments),this._input.pause()},this.resume=function(){l.prototype.resume.apply(this,arguments),this._input.resume()},this.stream=function(R){this._input=R,this._input.on("data",this._streamData),this._input.on("end",this._streamEnd),this._input.on("error",this._streamError)},this._checkIsFinished=function(){E&&g.length===1&&(this._finished=!0)},this._nextChunk=function(){this._checkIsFinished(),g.length?this.parseChunk(g.shift()):x=!0},this._streamData=v(function(R){try{g.push(typeof R=="string"?R:R.toString(this._config.encoding)),x&&(x=!1,this._checkIsFinished(),this.parseChunk(g.shift()))}catch(N){this._streamError(N)}},this),this._streamError=v(function(R){this._streamCleanUp(),this._sendError(R)},this),this._streamEnd=v(function(){this._streamCleanUp(),E=!0,this._streamData("")},this),this._streamCleanUp=v(function(){this._input.removeListener("data",this._streamData),this._input.removeListener("end",this._streamEnd),this._input.removeListener("error",this._streamError)},this)}function f(b){var g,x,E,R,N=Math.pow(2,53),j=-N,Q=/^\s*-?(\d+\.?|\.\d+|\d+\.\d+)([eE][-+]?\d+)?\s*$/,F=/^((\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d\.\d+([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z)))$/,L=this,Z=0,z=0,U=!1,Y=!1,ie=[],oe={data:[],errors:[],meta:{}};function Me(he){return b.skipEmptyLines==="greedy"?he.join("").trim()==="":he.length===1&&he[0].length===0}function Ie(){if(oe&&E&&(Ce("Delimiter","UndetectableDelimiter","Unable to auto-detect delimiting character; defaulted to '"+i.DefaultDelimiter+"'"),E=!1),b.skipEmptyLines&&(oe.data=oe.data.filter(function(Te){return!Me(Te)})),Le()){let Te=function(qe){ie.push(qe)};var le=Te;if(oe)if(Array.isArray(oe.data[0])){for(var he=0;Le()&&he<oe.data.length;he++)oe.data[he].forEach(Te);oe.data.splice(0,1)}else oe.data.forEach(Te)}function te(Te,qe){for(var je=b.header?{}:[],xe=0;xe<Te.length;xe++){var fe=xe,ut=Te[xe],ut=((ve,Be)=>(nt=>(b.dynamicTypingFunction&&b.dynamicTyping[nt]===void 0&&(b.dynamicTyping[nt]=b.dynamicTypingFunction(nt)),(b.dynamicTyping[nt]||b.dynamicTyping)===!0))(ve)?Be==="true"||Be==="TRUE"||Be!=="false"&&Be!=="FALSE"&&((nt=>{if(Q.test(nt)&&(nt=parseFloat(nt),j<nt&&nt<N))return 1})(Be)?parseFloat(Be):F.test(Be)?new Date(Be):Be===""?null:Be):Be)(fe=b.header?xe>=ie.length?"__parsed_extra":ie[xe]:fe,ut=b.transform?b.transform(ut,fe):ut);fe==="__parsed_extra"?(je[fe]=je[fe]||[],je[fe].push(ut)):je[fe]=ut}return b.header&&(xe>ie.length?Ce("FieldMismatch","TooManyFields","Too many fields: expected "+ie.length+" fields but parsed "+xe,z+qe):xe<ie.length&&Ce("FieldMismatch","TooFewFields","Too few fields: expected "+ie.length+" fields but parsed "+xe,z+qe)),je}var me;oe&&(b.header||b.dynamicTyping||b.transform)&&(me=1,!oe.data.length||Array.isArray(oe.data[0])?(oe.data=oe.data.map(te),me=oe.data.length):oe.data=te(oe.data,0),b.header&&oe.meta&&(oe.meta.fields=ie),z+=me)}function Le(){return b.header&&ie.length===0}function Ce(he,te,me,le){he={type:he,code:te,message:me},le!==void 0&&(he.row=le),oe.errors.push(he)}T(b.step)&&(R=b.step,b.step=function(he){oe=he,Le()?Ie():(Ie(),oe.data.length!==0&&(Z+=he.data.length,b.preview&&Z>b.preview?x.abort():(oe.data=oe.data[0],R(oe,L))))}),this.parse=function(he,te,me){var le=b.quoteChar||'"',le=(b.newline||(b.newline=this.guessLineEndings(he,le)),E=!1,b.delimiter?T(b.delimiter)&&(b.delimiter=b.delimiter(he),oe.meta.delimiter=b.delimiter):((le=((Te,qe,je,xe,fe)=>{var ut,ve,Be,nt;fe=fe||[",","	","|",";",i.RECORD_SEP,i.UNIT_SEP];for(var Ht=0;Ht<fe.length;Ht++){for(var Kt,fr=fe[Ht],ze=0,$t=0,yt=0,Ot=(Be=void 0,new h({comments:xe,delimiter:fr,newline:qe,preview:10}).parse(Te)),Jt=0;Jt<Ot.data.length;Jt++)je&&Me(Ot.data[Jt])?yt++:(Kt=Ot.data[Jt].length,$t+=Kt,Be===void 0?Be=Kt:0<Kt&&(ze+=Math.abs(Kt-Be),Be=Kt));0<Ot.data.length&&($t/=Ot.data.length-yt),1.99<$t&&(ve===void 0||ze<ve||ze===ve&&nt<$t)&&(ve=ze,ut=fr,nt=$t)}return{successful:!!(b.delimiter=ut),bestDelimiter:ut}})(he,b.newline,b.skipEmptyLines,b.comments,b.delimitersToGuess)).successful?b.delimiter=le.bestDelimiter:(E=!0,b.delimiter=i.DefaultDelimiter),oe.meta.delimiter=b.delimiter),I(b));return le.header=Le(),b.preview&&b.header&&le.preview++,g=he,x=new h(le),oe=x.parse(g,te,me),Ie(),U?{meta:{paused:!0}}:oe||{meta:{paused:!1}}},this.paused=function(){return U},this.pause=function(){U=!0,x.abort(),g=T(b.chunk)?"":g.substring(x.getCharIndex())},this.resume=function(){L.streamer._halted?(U=!1,L.streamer.parseChunk(g,!0)):setTimeout(L.resume,3)},this.aborted=function(){return Y},this.abort=function(){Y=!0,x.abort(),oe.meta.aborted=!0,T(b.complete)&&b.complete(oe),g=""},this.guessLineEndings=function(Te,le){Te=Te.substring(0,1048576);var le=new RegExp(y(le)+"([^]*?)"+y(le),"gm"),me=(Te=Te.replace(le,"")).split("\r"),le=Te.split(`
`),Te=1<le.length&&le[0].length<me[0].length;if(me.length===1||Te)return`
`;for(var qe=0,je=0;je<me.length;je++)me[je][0]===`
`&&qe++;return qe>=me.length/2?`\r
`:"\r"}}function y(b){return b.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function h(b){var g=(b=b||{}).delimiter,x=b.newline,E=b.comments,R=b.step,N=b.preview,j=b.fastMode,Q=null,F=!1,L=b.quoteChar==null?'"':b.quoteChar,Z=L;if(b.escapeChar!==void 0&&(Z=b.escapeChar),(typeof g!="string"||g===""||-1<i.BAD_DELIMITERS.indexOf(g))&&(g=","),E===g)throw new Error("Comment character same as delimiter");E===!0?E="#":(typeof E!="string"||-1<i.BAD_DELIMITERS.indexOf(E))&&(E=!1),x!==`
`&&x!=="\r"&&x!==`\r
`&&(x=`
`);var z=0,U=!1;this.parse=function(Y,ie,oe){if(typeof Y!="string")throw new Error("Input must be a string");var Me=Y.length,Ie=g.length,Le=x.length,Ce=E.length,he=T(R),te=[],me=[],le=[],Te=z=0;if(!Y)return ze();if(j||j!==!1&&Y.indexOf(L)===-1){for(var qe=Y.split(x),je=0;je<qe.length;je++){if(le=qe[je],z+=le.length,je!==qe.length-1)z+=x.length;else if(oe)return ze();if(!E||le.substring(0,Ce)!==E){if(he){if(te=[],nt(le.split(g)),$t(),U)return ze()}else nt(le.split(g));if(N&&N<=je)return te=te.slice(0,N),ze(!0)}}return ze()}for(var xe=Y.indexOf(g,z),fe=Y.indexOf(x,z),ut=new RegExp(y(Z)+y(L),"g"),ve=Y.indexOf(L,z);;)if(Y[z]===L)for(ve=z,z++;;){if((ve=Y.indexOf(L,ve+1))===-1)return oe||me.push({type:"Quotes",code:"MissingQuotes",message:"Quoted field unterminated",row:te.length,index:z}),Kt();if(ve===Me-1)return Kt(Y.substring(z,ve).replace(ut,L));if(L===Z&&Y[ve+1]===Z)ve++;else if(L===Z||ve===0||Y[ve-1]!==Z){xe!==-1&&xe<ve+1&&(xe=Y.indexOf(g,ve+1));var Be=Ht((fe=fe!==-1&&fe<ve+1?Y.indexOf(x,ve+1):fe)===-1?xe:Math.min(xe,fe));if(Y.substr(ve+1+Be,Ie)===g){le.push(Y.substring(z,ve).replace(ut,L)),Y[z=ve+1+Be+Ie]!==L&&(ve=Y.indexOf(L,z)),xe!==-1&&xe<z&&(xe=Y.indexOf(g,z)),fe!==-1&&fe<z&&(fe=Y.indexOf(x,z));break}if(Be=Ht(fe),Y.substring(ve+1+Be,ve+1+Be+Le)===x){if(le.push(Y.substring(z,ve).replace(ut,L)),fr(ve+1+Be+Le),xe!==-1&&xe<z&&(xe=Y.indexOf(g,z)),ve=Y.indexOf(L,z),he&&($t(),U))return ze();if(N&&te.length>=N)return ze(!0);break}me.push({type:"Quotes",code:"InvalidQuotes",message:"Trailing quote on quoted field is malformed",row:te.length,index:z}),ve++}}else if(E&&le.length===0&&Y.substring(z,z+Ce)===E){if(fe===-1)return ze();z=fe+Le,fe=Y.indexOf(x,z),xe!==-1&&xe<z&&(xe=Y.indexOf(g,z))}else if(xe!==-1&&(xe<fe||fe===-1))le.push(Y.substring(z,xe)),z=xe+Ie,xe=Y.indexOf(g,z);else{if(fe===-1)break;if(le.push(Y.substring(z,fe)),fr(fe+Le),he&&($t(),U))return ze();if(N&&te.length>=N)return ze(!0)}return Kt();function nt(yt){te.push(yt),Te=z}function Ht(yt){var Ot=0;return Ot=yt!==-1&&(yt=Y.substring(ve+1,yt))&&yt.trimStart()===""?yt.length:Ot}function Kt(yt){return oe||(yt===void 0&&(yt=Y.substring(z)),le.push(yt),z=Me,nt(le),he&&$t()),ze()}function fr(yt){z=yt,nt(le),le=[],fe=Y.indexOf(x,z)}function ze(yt){if(b.header&&!ie&&te.length&&!F){var Ot=te[0],Jt=Object.create(null),Vr=new Set(Ot);let Co=!1;for(let yr=0;yr<Ot.length;yr++){let jt=u(Ot[yr]);if(Jt[jt=T(b.transformHeader)?b.transformHeader(jt,yr):jt]){let xr,cr=Jt[jt];for(;xr=jt+"_"+cr,cr++,Vr.has(xr););Vr.add(xr),Ot[yr]=xr,Jt[jt]=cr,Co=!0,(Q=Q===null?{}:Q)[xr]=jt}else Jt[jt]=1,Ot[yr]=jt;Vr.add(jt)}Co&&console.warn("Duplicate headers found and renamed."),F=!0}return{data:te,errors:me,meta:{delimiter:g,linebreak:x,aborted:U,truncated:!!yt,cursor:Te+(ie||0),renamedHeaders:Q}}}function $t(){R(ze()),te=[],me=[]}},this.abort=function(){U=!0},this.getCharIndex=function(){return z}}function C(b){var g=b.data,x=a[g.workerId],E=!1;if(g.error)x.userError(g.error,g.file);else if(g.results&&g.results.data){var R={abort:function(){E=!0,w(g.workerId,{data:[],errors:[],meta:{aborted:!0}})},pause:D,resume:D};if(T(x.userStep)){for(var N=0;N<g.results.data.length&&(x.userStep({data:g.results.data[N],errors:g.results.errors,meta:g.results.meta},R),!E);N++);delete g.results}else T(x.userChunk)&&(x.userChunk(g.results,R,g.file),delete g.results)}g.finished&&!E&&w(g.workerId,g.results)}function w(b,g){var x=a[b];T(x.userComplete)&&x.userComplete(g),x.terminate(),delete a[b]}function D(){throw new Error("Not implemented.")}function I(b){if(typeof b!="object"||b===null)return b;var g,x=Array.isArray(b)?[]:{};for(g in b)x[g]=I(b[g]);return x}function v(b,g){return function(){b.apply(g,arguments)}}function T(b){return typeof b=="function"}return i.parse=function(b,g){var x=(g=g||{}).dynamicTyping||!1;if(T(x)&&(g.dynamicTypingFunction=x,x={}),g.dynamicTyping=x,g.transform=!!T(g.transform)&&g.transform,g.downloadTimeout!==void 0){var x=parseInt(g.downloadTimeout);if(isNaN(x))throw new Error("Config downloadTimeout value ("+g.downloadTimeout+") not parsable by parseInt(val).");g.downloadTimeout=x}if(!g.worker||!i.WORKERS_SUPPORTED)return x=null,i.NODE_STREAM_INPUT,typeof b=="string"?(b=u(b),x=new(g.download?c:d)(g)):b.readable===!0&&T(b.read)&&T(b.on)?x=new m(g):(t.File&&b instanceof File||b instanceof Object)&&(x=new p(g)),x.stream(b);(x=(()=>{var E;return!!i.WORKERS_SUPPORTED&&(E=(()=>{var R=t.URL||t.webkitURL||null,N=e.toString();return i.BLOB_URL||(i.BLOB_URL=R.createObjectURL(new Blob(["var global = (function() { if (typeof self !== 'undefined') { return self; } if (typeof window !== 'undefined') { return window; } if (typeof global !== 'undefined') { return global; } return {}; })(); global.IS_PAPA_WORKER=true; ","(",N,")();"],{type:"text/javascript"})))})(),(E=new t.Worker(E)).onmessage=C,E.id=s++,a[E.id]=E)})()).userStep=g.step,x.userChunk=g.chunk,x.userComplete=g.complete,x.userError=g.error,g.step=T(g.step),g.chunk=T(g.chunk),g.complete=T(g.complete),g.error=T(g.error),delete g.worker,x.postMessage({input:b,config:g,workerId:x.id})},i.unparse=function(b,g){var x=!1,E=!0,R=",",N=`\r
`,j='"',Q=j+j,F=!1,L=null,Z=!1,z=((()=>{if(typeof g=="object"){if(typeof g.delimiter!="string"||i.BAD_DELIMITERS.filter(function(ie){return g.delimiter.indexOf(ie)!==-1}).length||(R=g.delimiter),typeof g.quotes!="boolean"&&typeof g.quotes!="function"&&!Array.isArray(g.quotes)||(x=g.quotes),typeof g.skipEmptyLines!="boolean"&&typeof g.skipEmptyLines!="string"||(F=g.skipEmptyLines),typeof g.newline=="string"&&(N=g.newline),typeof g.quoteChar=="string"&&(j=g.quoteChar,Q=j+j),typeof g.header=="boolean"&&(E=g.header),Array.isArray(g.columns)){if(g.columns.length===0)throw new Error("Option columns is empty");L=g.columns}g.escapeChar!==void 0&&(Q=g.escapeChar+j),g.escapeFormulae instanceof RegExp?Z=g.escapeFormulae:typeof g.escapeFormulae=="boolean"&&g.escapeFormulae&&(Z=/^[=+\-@\t\r].*$/)}})(),new RegExp(y(j),"g"));if(typeof b=="string"&&(b=JSON.parse(b)),Array.isArray(b)){if(!b.length)return U(L,b,F);if(Array.isArray(b[0]))return U(null,b,F);if(typeof b[0]=="object")return U(L||Object.keys(b[0]),b,F)}else if(typeof b=="object")return typeof b.data=="string"&&(b.data=JSON.parse(b.data)),Array.isArray(b.data)&&(b.fields||(b.fields=b.meta&&b.meta.fields||L),b.fields||(b.fields=Array.isArray(b.data[0])?b.fields:typeof b.data[0]=="object"?Object.keys(b.data[0]):[]),Array.isArray(b.data[0])||typeof b.data[0]=="object"||(b.data=[b.data])),U(b.fields||[],b.data||[],F);throw new Error("Unable to serialize unrecognized input");function U(ie,oe,Me){var Ie="",Le=(typeof ie=="string"&&(ie=JSON.parse(ie)),typeof oe=="string"&&(oe=JSON.parse(oe)),Array.isArray(ie)&&0<ie.length),Ce=!Array.isArray(oe[0]);if(Le&&E){for(var he=0;he<ie.length;he++)0<he&&(Ie+=R),Ie+=Y(ie[he],he);0<oe.length&&(Ie+=N)}for(var te=0;te<oe.length;te++){var me=(Le?ie:oe[te]).length,le=!1,Te=Le?Object.keys(oe[te]).length===0:oe[te].length===0;if(Me&&!Le&&(le=Me==="greedy"?oe[te].join("").trim()==="":oe[te].length===1&&(oe[te][0]==null||oe[te][0].length===0)),Me==="greedy"&&Le){for(var qe=[],je=0;je<me;je++){var xe=Ce?ie[je]:je;qe.push(oe[te][xe])}le=qe.join("").trim()===""}if(!le){for(var fe=0;fe<me;fe++){0<fe&&!Te&&(Ie+=R);var ut=Le&&Ce?ie[fe]:fe;Ie+=Y(oe[te][ut],fe)}te<oe.length-1&&(!Me||0<me&&!Te)&&(Ie+=N)}}return Ie}function Y(ie,oe){var Me,Ie,Le;return ie==null?"":ie.constructor===Date?isNaN(ie.getTime())?"":ie.toISOString():(Le=!1,Me=ie.toString(),Z&&typeof ie!="number"&&typeof ie!="bigint"&&typeof ie!="boolean"&&Z.test(Me)&&(ie=Me="'"+Me,Le=!0),Ie=Me.replace(z,Q),(Le=Le||x===!0||typeof x=="function"&&x(ie,oe)||Array.isArray(x)&&x[oe]||((Ce,he)=>{for(var te=0;te<he.length;te++)if(-1<Ce.indexOf(he[te]))return!0;return!1})(Ie,i.BAD_DELIMITERS)||-1<Ie.indexOf(R)||-1<Me.indexOf(j)||Ie.charAt(0)===" "||Ie.charAt(Ie.length-1)===" ")?j+Ie+j:Ie)}},i.RECORD_SEP="",i.UNIT_SEP="",i.BYTE_ORDER_MARK="\uFEFF",i.BAD_DELIMITERS=["\r",`
`,'"',i.BYTE_ORDER_MARK],i.WORKERS_SUPPORTED=!r&&!!t.Worker,i.NODE_STREAM_INPUT=1,i.LocalChunkSize=10485760,i.RemoteChunkSize=5242880,i.DefaultDelimiter=",",i.Parser=h,i.ParserHandle=f,i.NetworkStreamer=c,i.FileStreamer=p,i.StringStreamer=d,i.ReadableStreamStreamer=m,n&&(t.onmessage=function(b){b=b.data,i.WORKER_ID===void 0&&b&&(i.WORKER_ID=b.workerId),typeof b.input=="string"?t.postMessage({workerId:i.WORKER_ID,results:i.parse(b.input,b.config),finished:!0}):(t.File&&b.input instanceof File||b.input instanceof Object)&&(b=i.parse(b.input,b.config))&&t.postMessage({workerId:i.WORKER_ID,results:b,finished:!0})}),(c.prototype=Object.create(l.prototype)).constructor=c,(p.prototype=Object.create(l.prototype)).constructor=p,(d.prototype=Object.create(d.prototype)).constructor=d,(m.prototype=Object.create(l.prototype)).constructor=m,i})});var wa,Pe,Id,MI,Tn,hd,Cd,wd,al,ws,Ia,xd,ll,sl,il,vd,xs={},vs=[],kI=/acit|ex(?:s|g|n|p|$)|rph|grid|ows|mnc|ntw|ine[ch]|zoo|^ord|itera/i,xa=Array.isArray;function Yr(e,t){for(var r in t)e[r]=t[r];return e}function cl(e){e&&e.parentNode&&e.parentNode.removeChild(e)}function Qr(e,t,r){var n,a,s,i={};for(s in t)s=="key"?n=t[s]:s=="ref"?a=t[s]:i[s]=t[s];if(arguments.length>2&&(i.children=arguments.length>3?wa.call(arguments,2):r),typeof e=="function"&&e.defaultProps!=null)for(s in e.defaultProps)i[s]===void 0&&(i[s]=e.defaultProps[s]);return Ca(e,i,n,a,null)}function Ca(e,t,r,n,a){var s={type:e,props:t,key:r,ref:n,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:a??++Id,__i:-1,__u:0};return a==null&&Pe.vnode!=null&&Pe.vnode(s),s}function pl(){return{current:null}}function O(e){return e.children}function Er(e,t){this.props=e,this.context=t}function ro(e,t){if(t==null)return e.__?ro(e.__,e.__i+1):null;for(var r;t<e.__k.length;t++)if((r=e.__k[t])!=null&&r.__e!=null)return r.__e;return typeof e.type=="function"?ro(e):null}function OI(e){if(e.__P&&e.__d){var t=e.__v,r=t.__e,n=[],a=[],s=Yr({},t);s.__v=t.__v+1,Pe.vnode&&Pe.vnode(s),dl(e.__P,s,t,e.__n,e.__P.namespaceURI,32&t.__u?[r]:null,n,r??ro(t),!!(32&t.__u),a),s.__v=t.__v,s.__.__k[s.__i]=s,_d(n,s,a),t.__e=t.__=null,s.__e!=r&&Pd(s)}}function Pd(e){if((e=e.__)!=null&&e.__c!=null)return e.__e=e.__c.base=null,e.__k.some(function(t){if(t!=null&&t.__e!=null)return e.__e=e.__c.base=t.__e}),Pd(e)}function ul(e){(!e.__d&&(e.__d=!0)&&Tn.push(e)&&!Ps.__r++||hd!=Pe.debounceRendering)&&((hd=Pe.debounceRendering)||Cd)(Ps)}function Ps(){try{for(var e,t=1;Tn.length;)Tn.length>t&&Tn.sort(wd),e=Tn.shift(),t=Tn.length,OI(e)}finally{Tn.length=Ps.__r=0}}function Dd(e,t,r,n,a,s,i,u,l,c,p){var d,m,f,y,h,C,w=n&&n.__k||vs,D=t.length;for(l=FI(r,t,w,l,D),d=0;d<D;d++)(f=r.__k[d])!=null&&(m=f.__i!=-1&&w[f.__i]||xs,f.__i=d,C=dl(e,f,m,a,s,i,u,l,c,p),y=f.__e,f.ref&&m.ref!=f.ref&&(m.ref&&ml(m.ref,null,f),p.push(f.ref,f.__c||y,f)),h==null&&y!=null&&(h=y),4&f.__u?(l=Ad(f,l,e),m.__e&&(m.__e=null)):typeof f.type=="function"&&C!==void 0?l=C:y&&(l=y.nextSibling),f.__u&=-7);return r.__e=h,l}function FI(e,t,r,n,a){var s,i,u,l,c,p=r.length,d=p,m=0;for(e.__k=new Array(a),s=0;s<a;s++)(i=t[s])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i=="string"||typeof i=="number"||typeof i=="bigint"||i.constructor==String?i=e.__k[s]=Ca(null,i,null,null,null):xa(i)?i=e.__k[s]=Ca(O,{children:i},null,null,null):i.constructor===void 0&&i.__b>0?i=e.__k[s]=Ca(i.type,i.props,i.key,i.ref?i.ref:null,i.__v):e.__k[s]=i,l=s+m,i.__=e,i.__b=e.__b+1,u=null,(c=i.__i=LI(i,r,l,d))!=-1&&(d--,(u=r[c])&&(u.__u|=2)),u==null||u.__v==null?(c==-1&&(a>p?m--:a<p&&m++),typeof i.type!="function"&&(i.__u|=4)):c!=l&&(c==l-1?m--:c==l+1?m++:(c>l?m--:m++,i.__u|=4))):e.__k[s]=null;if(d)for(s=0;s<p;s++)(u=r[s])!=null&&(2&u.__u)==0&&(u.__e==n&&(n=ro(u)),Rd(u,u));return n}function Ad(e,t,r){var n,a;if(typeof e.type=="function"){for(n=e.__k,a=0;n&&a<n.length;a++)n[a]&&(n[a].__=e,t=Ad(n[a],t,r));return t}e.__e!=t&&(t&&e.type&&!t.parentNode&&(t=ro(e)),t=r.insertBefore(e.__e,t||null));do t=t&&t.nextSibling;while(t!=null&&t.nodeType==8);return t}function Xr(e,t){return t=t||[],e==null||typeof e=="boolean"||(xa(e)?e.some(function(r){Xr(r,t)}):t.push(e)),t}function LI(e,t,r,n){var a,s,i,u=e.key,l=e.type,c=t[r],p=c!=null&&(2&c.__u)==0;if(c===null&&u==null||p&&u==c.key&&l==c.type)return r;if(n>(p?1:0)){for(a=r-1,s=r+1;a>=0||s<t.length;)if((c=t[i=a>=0?a--:s++])!=null&&(2&c.__u)==0&&u==c.key&&l==c.type)return i}return-1}function bd(e,t,r){t[0]=="-"?e.setProperty(t,r??""):e[t]=r==null?"":typeof r!="number"||kI.test(t)?r:r+"px"}function Cs(e,t,r,n,a){var s,i;e:if(t=="style")if(typeof r=="string")e.style.cssText=r;else{if(typeof n=="string"&&(e.style.cssText=n=""),n)for(t in n)r&&t in r||bd(e.style,t,"");if(r)for(t in r)n&&r[t]==n[t]||bd(e.style,t,r[t])}else if(t[0]=="o"&&t[1]=="n")s=t!=(t=t.replace(xd,"$1")),i=t.toLowerCase(),t=i in e||t=="onFocusOut"||t=="onFocusIn"?i.slice(2):t.slice(2),e.l||(e.l={}),e.l[t+s]=r,r?n?r[Ia]=n[Ia]:(r[Ia]=ll,e.addEventListener(t,s?il:sl,s)):e.removeEventListener(t,s?il:sl,s);else{if(a=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{e[t]=r??"";break e}catch{}typeof r=="function"||(r==null||r===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&r==1?"":r))}}function Sd(e){return function(t){if(this.l){var r=this.l[t.type+e];if(t[ws]==null)t[ws]=ll++;else if(t[ws]<r[Ia])return;return r(Pe.event?Pe.event(t):t)}}}function dl(e,t,r,n,a,s,i,u,l,c){var p,d,m,f,y,h,C,w,D,I,v,T,b,g,x,E,R=t.type;if(t.constructor!==void 0)return null;128&r.__u&&(l=!!(32&r.__u),s=[u=t.__e=r.__e]),(p=Pe.__b)&&p(t);e:if(typeof R=="function"){d=i.length;try{if(D=t.props,I=R.prototype&&R.prototype.render,v=(p=R.contextType)&&n[p.__c],T=p?v?v.props.value:p.__:n,r.__c?w=(m=t.__c=r.__c).__=m.__E:(I?t.__c=m=new R(D,T):(t.__c=m=new Er(D,T),m.constructor=R,m.render=NI),v&&v.sub(m),m.state||(m.state={}),m.__n=n,f=m.__d=!0,m.__h=[],m._sb=[]),I&&m.__s==null&&(m.__s=m.state),I&&R.getDerivedStateFromProps!=null&&(m.__s==m.state&&(m.__s=Yr({},m.__s)),Yr(m.__s,R.getDerivedStateFromProps(D,m.__s))),y=m.props,h=m.state,m.__v=t,f)I&&R.getDerivedStateFromProps==null&&m.componentWillMount!=null&&m.componentWillMount(),I&&m.componentDidMount!=null&&m.__h.push(m.componentDidMount);else{if(I&&R.getDerivedStateFromProps==null&&D!==y&&m.componentWillReceiveProps!=null&&m.componentWillReceiveProps(D,T),t.__v==r.__v||!m.__e&&m.shouldComponentUpdate!=null&&m.shouldComponentUpdate(D,m.__s,T)===!1){t.__v!=r.__v&&(m.props=D,m.state=m.__s,m.__d=!1),t.__e=r.__e,t.__k=r.__k,t.__k.some(function(N){N&&(N.__=t)}),vs.push.apply(m.__h,m._sb),m._sb=[],m.__h.length&&i.push(m),u=ro(r);break e}m.componentWillUpdate!=null&&m.componentWillUpdate(D,m.__s,T),I&&m.componentDidUpdate!=null&&m.__h.push(function(){m.componentDidUpdate(y,h,C)})}if(m.context=T,m.props=D,m.__P=e,m.__e=!1,b=Pe.__r,g=0,I)m.state=m.__s,m.__d=!1,b&&b(t),p=m.render(m.props,m.state,m.context),vs.push.apply(m.__h,m._sb),m._sb=[];else do m.__d=!1,b&&b(t),p=m.render(m.props,m.state,m.context),m.state=m.__s;while(m.__d&&++g<25);m.state=m.__s,m.getChildContext!=null&&(n=Yr(Yr({},n),m.getChildContext())),I&&!f&&m.getSnapshotBeforeUpdate!=null&&(C=m.getSnapshotBeforeUpdate(y,h)),x=p!=null&&p.type===O&&p.key==null?Ed(p.props.children):p,u=Dd(e,xa(x)?x:[x],t,r,n,a,s,i,u,l,c),m.base=t.__e,t.__u&=-161,m.__h.length&&i.push(m),w&&(m.__E=m.__=null)}catch(N){if(i.length=d,t.__v=null,l||s!=null){if(N.then){for(t.__u|=l?160:128;u&&u.nodeType==8&&u.nextSibling;)u=u.nextSibling;s!=null&&(s[s.indexOf(u)]=null),t.__e=u}else if(s!=null)for(E=s.length;E--;)cl(s[E])}else t.__e=r.__e;t.__k==null&&(t.__k=r.__k||[]),N.then||Td(t),Pe.__e(N,t,r)}}else s==null&&t.__v==r.__v?(t.__k=r.__k,t.__e=r.__e):u=t.__e=VI(r.__e,t,r,n,a,s,i,l,c);return(p=Pe.diffed)&&p(t),128&t.__u?void 0:u}function Td(e){e&&(e.__c&&(e.__c.__e=!0),e.__k&&e.__k.some(Td))}function _d(e,t,r){for(var n=0;n<r.length;n++)ml(r[n],r[++n],r[++n]);Pe.__c&&Pe.__c(t,e),e.some(function(a){try{e=a.__h,a.__h=[],e.some(function(s){s.call(a)})}catch(s){Pe.__e(s,a.__v)}})}function Ed(e){return typeof e!="object"||e==null||e.__b>0?e:xa(e)?e.map(Ed):e.constructor!==void 0?null:Yr({},e)}function VI(e,t,r,n,a,s,i,u,l){var c,p,d,m,f,y,h,C=r.props||xs,w=t.props,D=t.type;if(D=="svg"?a="http://www.w3.org/2000/svg":D=="math"?a="http://www.w3.org/1998/Math/MathML":a||(a="http://www.w3.org/1999/xhtml"),s!=null){for(c=0;c<s.length;c++)if((f=s[c])&&"setAttribute"in f==!!D&&(D?f.localName==D:f.nodeType==3)){e=f,s[c]=null;break}}if(e==null){if(D==null)return document.createTextNode(w);e=document.createElementNS(a,D,w.is&&w),u&&(Pe.__m&&Pe.__m(t,s),u=!1),s=null}if(D==null)C===w||u&&e.data==w||(e.data=w);else{if(s=D=="textarea"&&w.defaultValue!=null?null:s&&wa.call(e.childNodes),!u&&s!=null)for(C={},c=0;c<e.attributes.length;c++)C[(f=e.attributes[c]).name]=f.value;for(c in C)f=C[c],c=="dangerouslySetInnerHTML"?d=f:c=="children"||c in w||c=="value"&&"defaultValue"in w||c=="checked"&&"defaultChecked"in w||Cs(e,c,null,f,a);for(c in w)f=w[c],c=="children"?m=f:c=="dangerouslySetInnerHTML"?p=f:c=="value"?y=f:c=="checked"?h=f:u&&typeof f!="function"||C[c]===f||Cs(e,c,f,C[c],a);if(p)u||d&&(p.__html==d.__html||p.__html==e.innerHTML)||(e.innerHTML=p.__html),t.__k=[];else if(d&&(e.innerHTML=""),Dd(t.type=="template"?e.content:e,xa(m)?m:[m],t,r,n,D=="foreignObject"?"http://www.w3.org/1999/xhtml":a,s,i,s?s[0]:r.__k&&ro(r,0),u,l),s!=null)for(c=s.length;c--;)cl(s[c]);u&&D!="textarea"||(c="value",D=="progress"&&y==null?e.removeAttribute("value"):y!=null&&(y!==e[c]||D=="progress"&&!y||D=="option"&&y!=C[c])&&Cs(e,c,y,C[c],a),c="checked",h!=null&&h!=e[c]&&Cs(e,c,h,C[c],a))}return e}function ml(e,t,r){try{if(typeof e=="function"){var n=typeof e.__u=="function";n&&e.__u(),n&&t==null||(e.__u=e(t))}else e.current=t}catch(a){Pe.__e(a,r)}}function Rd(e,t,r){var n,a;if(Pe.unmount&&Pe.unmount(e),(n=e.ref)&&(n.current&&n.current!=e.__e||ml(n,null,t)),(n=e.__c)!=null){if(n.componentWillUnmount)try{n.componentWillUnmount()}catch(s){Pe.__e(s,t)}n.base=n.__P=n.__n=null}if(n=e.__k)for(a=0;a<n.length;a++)n[a]&&Rd(n[a],t,r||typeof e.type!="function");r||cl(e.__e),e.__c=e.__=e.__e=void 0}function NI(e,t,r){return this.constructor(e,r)}function _n(e,t,r){var n,a,s,i;t==document&&(t=document.documentElement),Pe.__&&Pe.__(e,t),a=(n=typeof r=="function")?null:r&&r.__k||t.__k,s=[],i=[],dl(t,e=(!n&&r||t).__k=Qr(O,null,[e]),a||xs,xs,t.namespaceURI,!n&&r?[r]:a?null:t.firstChild?wa.call(t.childNodes):null,s,!n&&r?r:a?a.__e:t.firstChild,n,i),_d(s,e,i),e.props.children=null}function fl(e,t){_n(e,t,fl)}function Md(e,t,r){var n,a,s,i,u=Yr({},e.props);for(s in e.type&&e.type.defaultProps&&(i=e.type.defaultProps),t)s=="key"?n=t[s]:s=="ref"?a=t[s]:u[s]=t[s]===void 0&&i!=null?i[s]:t[s];return arguments.length>2&&(u.children=arguments.length>3?wa.call(arguments,2):r),Ca(e.type,u,n||e.key,a||e.ref,null)}function Ye(e){function t(r){var n,a;return this.getChildContext||(n=new Set,(a={})[t.__c]=this,this.getChildContext=function(){return a},this.componentWillUnmount=function(){n=null},this.shouldComponentUpdate=function(s){this.props.value!=s.value&&n.forEach(function(i){i.__e=!0,ul(i)})},this.sub=function(s){n.add(s);var i=s.componentWillUnmount;s.componentWillUnmount=function(){n&&n.delete(s),i&&i.call(s)}}),r.children}return t.__c="__cC"+vd++,t.__=e,t.Provider=t.__l=(t.Consumer=function(r,n){return r.children(n)}).contextType=t,t}wa=vs.slice,Pe={__e:function(e,t,r,n){for(var a,s,i;t=t.__;)if((a=t.__c)&&!a.__)try{if((s=a.constructor)&&s.getDerivedStateFromError!=null&&(a.setState(s.getDerivedStateFromError(e)),i=a.__d),a.componentDidCatch!=null&&(a.componentDidCatch(e,n||{}),i=a.__d),i)return a.__E=a}catch(u){e=u}throw e}},Id=0,MI=function(e){return e!=null&&e.constructor===void 0},Er.prototype.setState=function(e,t){var r;r=this.__s!=null&&this.__s!=this.state?this.__s:this.__s=Yr({},this.state),typeof e=="function"&&(e=e(Yr({},r),this.props)),e&&Yr(r,e),e!=null&&this.__v&&(t&&this._sb.push(t),ul(this))},Er.prototype.forceUpdate=function(e){this.__v&&(this.__e=!0,e&&this.__h.push(e),ul(this))},Er.prototype.render=O,Tn=[],Cd=typeof Promise=="function"?Promise.prototype.then.bind(Promise.resolve()):setTimeout,wd=function(e,t){return e.__v.__b-t.__v.__b},Ps.__r=0,al=Math.random().toString(8),ws="__d"+al,Ia="__a"+al,xd=/(PointerCapture)$|Capture$/i,ll=0,sl=Sd(!1),il=Sd(!0),vd=0;var En,lt,yl,kd,Do=0,Ud=[],St=Pe,Od=St.__b,Fd=St.__r,Ld=St.diffed,Vd=St.__c,Nd=St.unmount,Qd=St.__;function Ao(e,t){St.__h&&St.__h(lt,e,Do||t),Do=0;var r=lt.__H||(lt.__H={__:[],__h:[]});return e>=r.__.length&&r.__.push({}),r.__[e]}function V(e){return Do=1,As(qd,e)}function As(e,t,r){var n=Ao(En++,2);if(n.t=e,!n.__c&&(n.__=[r?r(t):qd(void 0,t),function(u){var l=n.__N?n.__N[0]:n.__[0],c=n.t(l,u);l!==c&&(n.__N=[c,n.__[1]],n.__c.setState({}))}],n.__c=lt,!lt.__f)){var a=function(u,l,c){if(!n.__c.__H)return!0;var p=!1,d=n.__c.props!==u;if(n.__c.__H.__.some(function(f){if(f.__N){p=!0;var y=f.__[0];f.__=f.__N,f.__N=void 0,y!==f.__[0]&&(d=!0)}}),s){var m=s.call(this,u,l,c);return p?m||d:m}return!p||d};lt.__f=!0;var s=lt.shouldComponentUpdate,i=lt.componentWillUpdate;lt.componentWillUpdate=function(u,l,c){if(this.__e){var p=s;s=void 0,a(u,l,c),s=p}i&&i.call(this,u,l,c)},lt.shouldComponentUpdate=a}return n.__N||n.__}function ct(e,t){var r=Ao(En++,3);!St.__s&&bl(r.__H,t)&&(r.__=e,r.u=t,lt.__H.__h.push(r))}function ue(e,t){var r=Ao(En++,4);!St.__s&&bl(r.__H,t)&&(r.__=e,r.u=t,lt.__h.push(r))}function ee(e){return Do=5,at(function(){return{current:e}},[])}function va(e,t,r){Do=6,ue(function(){if(typeof e=="function"){var n=e(t());return function(){e(null),n&&typeof n=="function"&&n()}}if(e)return e.current=t(),function(){return e.current=null}},r==null?r:r.concat(e))}function at(e,t){var r=Ao(En++,7);return bl(r.__H,t)&&(r.__=e(),r.__H=t,r.__h=e),r.__}function cn(e,t){return Do=8,at(function(){return e},t)}function Ve(e){var t=lt.context[e.__c],r=Ao(En++,9);return r.c=e,t?(r.__==null&&(r.__=!0,t.sub(lt)),t.props.value):e.__}function hl(e,t){St.useDebugValue&&St.useDebugValue(t?t(e):e)}function vr(){var e=Ao(En++,11);if(!e.__){for(var t=lt.__v;t!==null&&!t.__m&&t.__!==null;)t=t.__;var r=t.__m||(t.__m=[0,0]);e.__="P"+r[0]+"-"+r[1]++}return e.__}function QI(){for(var e;e=Ud.shift();){var t=e.__H;if(e.__P&&t)try{t.__h.some(Ds),t.__h.some(gl),t.__h=[]}catch(r){t.__h=[],St.__e(r,e.__v)}}}St.__b=function(e){lt=null,Od&&Od(e)},St.__=function(e,t){e&&t.__k&&t.__k.__m&&(e.__m=t.__k.__m),Qd&&Qd(e,t)},St.__r=function(e){Fd&&Fd(e),En=0;var t=(lt=e.__c).__H;t&&(yl===lt?(t.__h=[],lt.__h=[],t.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})):(t.__h.some(Ds),t.__h.some(gl),t.__h=[],En=0)),yl=lt},St.diffed=function(e){Ld&&Ld(e);var t=e.__c;t&&t.__H&&(t.__H.__h.length&&(Ud.push(t)!==1&&kd===St.requestAnimationFrame||((kd=St.requestAnimationFrame)||$I)(QI)),t.__H.__.some(function(r){r.u&&(r.__H=r.u,r.u=void 0)})),yl=lt=null},St.__c=function(e,t){t.some(function(r){try{r.__h.some(Ds),r.__h=r.__h.filter(function(n){return!n.__||gl(n)})}catch(n){t.some(function(a){a.__h&&(a.__h=[])}),t=[],St.__e(n,r.__v)}}),Vd&&Vd(e,t)},St.unmount=function(e){Nd&&Nd(e);var t,r=e.__c;r&&r.__H&&(r.__H.__.some(function(n){try{Ds(n)}catch(a){t=a}}),r.__H=void 0,t&&St.__e(t,r.__v))};var $d=typeof requestAnimationFrame=="function";function $I(e){var t,r=function(){clearTimeout(n),$d&&cancelAnimationFrame(t),setTimeout(e)},n=setTimeout(r,35);$d&&(t=requestAnimationFrame(r))}function Ds(e){var t=lt,r=e.__c;typeof r=="function"&&(e.__c=void 0,r()),lt=t}function gl(e){var t=lt;e.__c=e.__(),lt=t}function bl(e,t){return!e||e.length!==t.length||t.some(function(r,n){return r!==e[n]})}function qd(e,t){return typeof t=="function"?t(e):t}var UI=0;function o(e,t,r,n,a,s){t||(t={});var i,u,l=t;if("ref"in l)for(u in l={},t)u=="ref"?i=t[u]:l[u]=t[u];var c={type:e,props:l,key:r,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:--UI,__i:-1,__u:0,__source:a,__self:s};if(typeof e=="function"&&(i=e.defaultProps))for(u in i)l[u]===void 0&&(l[u]=i[u]);return Pe.vnode&&Pe.vnode(c),c}var Sl=Ye(void 0),Pa=e=>{let t=Ve(Sl);if(e)return e;if(!t)throw new Error("No QueryClient set, use QueryClientProvider to set one");return t},Il=({client:e,children:t})=>(ct(()=>(e.mount(),()=>{e.unmount()}),[e]),o(Sl.Provider,{value:e,children:t}));var qI={setTimeout:(e,t)=>setTimeout(e,t),clearTimeout:e=>clearTimeout(e),setInterval:(e,t)=>setInterval(e,t),clearInterval:e=>clearInterval(e)},BI=class{#e=qI;#t=!1;setTimeoutProvider(e){this.#e=e}setTimeout(e,t){return this.#e.setTimeout(e,t)}clearTimeout(e){this.#e.clearTimeout(e)}setInterval(e,t){return this.#e.setInterval(e,t)}clearInterval(e){this.#e.clearInterval(e)}},Zr=new BI;function Bd(e){setTimeout(e,0)}var wl=typeof window>"u"||"Deno"in globalThis;function Et(){}function Hd(e,t){return typeof e=="function"?e(t):e}function Ts(e){return typeof e=="number"&&e>=0&&e!==1/0}function _s(e,t){return Math.max(e+(t||0)-Date.now(),0)}function st(e,t){return typeof e=="function"?e(t):e}function Es(e,t){let{type:r="all",exact:n,fetchStatus:a,predicate:s,queryKey:i,stale:u}=e;if(i){if(n){if(t.queryHash!==Da(i,t.options))return!1}else if(!Rn(t.queryKey,i))return!1}if(r!=="all"){let l=t.isActive();if(r==="active"&&!l||r==="inactive"&&l)return!1}return!(typeof u=="boolean"&&t.isStale()!==u||a&&a!==t.state.fetchStatus||s&&!s(t))}function Rs(e,t){let{exact:r,status:n,predicate:a,mutationKey:s}=e;if(s){if(!t.options.mutationKey)return!1;if(r){if(no(t.options.mutationKey)!==no(s))return!1}else if(!Rn(t.options.mutationKey,s))return!1}return!(n&&t.state.status!==n||a&&!a(t))}function Da(e,t){return(t?.queryKeyHashFn||no)(e)}function no(e){return JSON.stringify(e,(t,r)=>Cl(r)?Object.keys(r).sort().reduce((n,a)=>(n[a]=r[a],n),{}):r)}function Rn(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(e&&t&&typeof e=="object"&&typeof t=="object"){if(Array.isArray(e)&&Array.isArray(t)){if(t.length>e.length)return!1;for(let n=0;n<t.length;n++)if(!Rn(e[n],t[n]))return!1;return!0}let r=Object.keys(t);for(let n of r)if(!Rn(e[n],t[n]))return!1;return!0}return!1}var Kd=Object.prototype.hasOwnProperty;function xl(e,t,r=0){if(e===t)return e;if(r>500)return t;let n=Gd(e)&&Gd(t);if(!n&&!(Cl(e)&&Cl(t)))return t;let a=(n?e:Object.keys(e)).length,s=n?t:Object.keys(t),i=s.length,u=n?new Array(i):{},l=0;for(let c=0;c<i;c++){let p=n?c:s[c],d=e[p],m=t[p];if(d===m){u[p]=d,(n?c<a:Kd.call(e,p))&&l++;continue}if(d===null||m===null||typeof d!="object"||typeof m!="object"){u[p]=m;continue}let f=xl(d,m,r+1);u[p]=f,f===d&&l++}return a===i&&l===a?e:u}function Ms(e,t){if(!t||Object.keys(e).length!==Object.keys(t).length)return!1;for(let r of Object.keys(e))if(!Kd.call(t,r)||e[r]!==t[r])return!1;return!0}function Gd(e){return Array.isArray(e)&&e.length===Object.keys(e).length}function Cl(e){if(!Wd(e))return!1;let t=Object.getPrototypeOf(e),r=t?.constructor;if(r===void 0)return!0;if(typeof r!="function")return!1;let n=r.prototype;return!(!Wd(n)||!n.hasOwnProperty("isPrototypeOf")||t!==Object.prototype)}function Wd(e){return Object.prototype.toString.call(e)==="[object Object]"}function jd(e){return new Promise(t=>{Zr.setTimeout(t,e)})}function Aa(e,t,r){return typeof r.structuralSharing=="function"?r.structuralSharing(e,t):r.structuralSharing!==!1?xl(e,t):t}function vl(e){return e}function zd(e,t,r=0){let n=[...e,t];return r&&n.length>r?n.slice(-r):n}function Yd(e,t,r=0){let n=[t,...e];return r&&n.length>r?n.slice(0,r):n}var To=Symbol();function ks(e,t){return!e.queryFn&&t?.initialPromise?()=>t.initialPromise:!e.queryFn||e.queryFn===To?()=>Promise.reject(new Error(`Missing queryFn: '${e.queryHash}'`)):e.queryFn}function Os(e,t){return typeof e=="function"?e(...t):!!e}var Ta=Symbol();function Xd(e,t,r,n){let a=!1,s;return Object.defineProperties(e,{[Ta]:{value:n},signal:{enumerable:!0,get:()=>(s??=t(),a||(a=!0,s.aborted?r():s.addEventListener("abort",r,{once:!0})),s)}}),e}var GI=()=>wl,_o=()=>GI();var Jr=class{constructor(){this.listeners=new Set,this.subscribe=this.subscribe.bind(this)}subscribe(e){return this.listeners.add(e),this.onSubscribe(),()=>{this.listeners.delete(e),this.onUnsubscribe()}}hasListeners(){return this.listeners.size>0}onSubscribe(){}onUnsubscribe(){}};var WI=class extends Jr{#e;#t;#r;constructor(){super(),this.#r=e=>{if(typeof window<"u"&&window.addEventListener){let t=()=>e();return window.addEventListener("visibilitychange",t,!1),()=>{window.removeEventListener("visibilitychange",t)}}}}onSubscribe(){this.#t||this.setEventListener(this.#r)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#r=e,this.#t?.(),this.#t=e(t=>{typeof t=="boolean"?this.setFocused(t):this.onFocus()})}setFocused(e){this.#e!==e&&(this.#e=e,this.onFocus())}onFocus(){let e=this.isFocused();this.listeners.forEach(t=>{t(e)})}isFocused(){return typeof this.#e=="boolean"?this.#e:globalThis.document?.visibilityState!=="hidden"}},pn=new WI;var Zd=Bd;function HI(){let e=[],t=0,r=u=>{u()},n=u=>{u()},a=Zd,s=u=>{t?e.push(u):a(()=>{r(u)})},i=()=>{let u=e;e=[],u.length&&a(()=>{n(()=>{u.forEach(l=>{r(l)})})})};return{batch:u=>{let l;t++;try{l=u()}finally{t--,t||i()}return l},batchCalls:u=>(...l)=>{s(()=>{u(...l)})},schedule:s,setNotifyFunction:u=>{r=u},setBatchNotifyFunction:u=>{n=u},setScheduler:u=>{a=u}}}var pt=HI();var KI=class extends Jr{#e=!0;#t;#r;constructor(){super(),this.#r=e=>{if(typeof window<"u"&&window.addEventListener){let t=()=>e(!0),r=()=>e(!1);return window.addEventListener("online",t,!1),window.addEventListener("offline",r,!1),()=>{window.removeEventListener("online",t),window.removeEventListener("offline",r)}}}}onSubscribe(){this.#t||this.setEventListener(this.#r)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#r=e,this.#t?.(),this.#t=e(this.setOnline.bind(this))}setOnline(e){this.#e!==e&&(this.#e=e,this.listeners.forEach(t=>{t(e)}))}isOnline(){return this.#e}},Eo=new KI;function jI(e){return Math.min(1e3*2**e,3e4)}function Pl(e){return(e??"online")==="online"?Eo.isOnline():!0}var Fs=class extends Error{constructor(e){super("CancelledError"),this.revert=e?.revert,this.silent=e?.silent}};function Ls(e){let t=!1,r=0,n,a="pending",s,i,u=new Promise((D,I)=>{s=D,i=I});u.catch(Et);let l=()=>a!=="pending",c=D=>{if(!l()){let I=new Fs(D);h(I),e.onCancel?.(I)}},p=()=>{t=!0},d=()=>{t=!1},m=()=>pn.isFocused()&&(e.networkMode==="always"||Eo.isOnline())&&e.canRun(),f=()=>Pl(e.networkMode)&&e.canRun(),y=D=>{l()||(n?.(),a="resolved",s(D))},h=D=>{l()||(n?.(),a="rejected",i(D))},C=D=>new Promise(I=>{n=v=>{(l()||D())&&I(v)},e.onPause?.()}).then(()=>{n=void 0,l()||e.onContinue?.()}),w=()=>{if(l())return;let D,I=r===0?e.initialPromise:void 0;try{D=I??e.fn()}catch(v){D=Promise.reject(v)}Promise.resolve(D).then(y).catch(v=>{if(l())return;let T=e.retry??(_o()?0:3),b=e.retryDelay??jI,g=typeof b=="function"?b(r,v):b,x=T===!0||typeof T=="number"&&r<T||typeof T=="function"&&T(r,v);if(t||!x){h(v);return}r++,e.onFail?.(r,v),jd(g).then(()=>l()||m()?void 0:C(m)).then(()=>{t?h(v):w()})})};return{promise:u,status:()=>a,cancel:c,continue:()=>(n?.(),u),cancelRetry:p,continueRetry:d,canStart:f,start:()=>(f()?w():C(f).then(w),u)}}var Vs=class{#e;destroy(){this.clearGcTimeout()}scheduleGc(){this.clearGcTimeout(),Ts(this.gcTime)&&(this.#e=Zr.setTimeout(()=>{this.optionalRemove()},this.gcTime))}updateGcTime(e){this.gcTime=Math.max(this.gcTime||0,e??(_o()?1/0:3e5))}clearGcTimeout(){this.#e!==void 0&&(Zr.clearTimeout(this.#e),this.#e=void 0)}};function em(e){return{onFetch:(t,r)=>{let n=t.options,a=t.fetchOptions?.meta?.fetchMore?.direction,s=t.state.data?.pages||[],i=t.state.data?.pageParams||[],u={pages:[],pageParams:[]},l=0,c=async()=>{let p=!1,d=t,m=h=>{Xd(h,()=>t.signal,()=>p=!0,d[Ta])},f=ks(t.options,t.fetchOptions),y=async(h,C,w)=>{if(p)return Promise.reject(t.signal.reason);if(C==null&&h.pages.length)return Promise.resolve(h);let I=(()=>{let g={client:t.client,queryKey:t.queryKey,pageParam:C,direction:w?"backward":"forward",meta:t.options.meta};return m(g),g})(),v=await f(I),{maxPages:T}=t.options,b=w?Yd:zd;return{pages:b(h.pages,v,T),pageParams:b(h.pageParams,C,T)}};if(a&&s.length){let h=a==="backward",C=h?zI:Jd,w={pages:s,pageParams:i};u=await y(w,C(n,w),h)}else{let h=e??s.length;do{let C=l===0?i[0]===void 0?n.initialPageParam:i[0]:Jd(n,u);if(l>0&&C==null)break;u=await y(u,C),l++}while(l<h)}return u};t.options.persister?t.fetchFn=()=>t.options.persister?.(c,{client:t.client,queryKey:t.queryKey,meta:t.options.meta,signal:t.signal},r):t.fetchFn=c}}}function Jd(e,{pages:t,pageParams:r}){let n=t.length-1;return t.length>0?e.getNextPageParam(t[n],t,r[n],r):void 0}function zI(e,{pages:t,pageParams:r}){return t.length>0?e.getPreviousPageParam?.(t[0],t,r[0],r):void 0}var nm=class extends Vs{#e;#t;#r;#n;#a;#o;#s;#u;#l;constructor(e){super(),this.#l=!1,this.#u=e.defaultOptions,this.setOptions(e.options),this.observers=[],this.#a=e.client,this.#n=this.#a.getQueryCache(),this.queryKey=e.queryKey,this.queryHash=e.queryHash,this.#t=rm(this.options),this.state=e.state??this.#t,this.scheduleGc()}get meta(){return this.options.meta}get queryType(){return this.#e}get promise(){return this.#o?.promise}setOptions(e){if(this.options={...this.#u,...e},e?._type&&(this.#e=e._type),this.updateGcTime(this.options.gcTime),this.state&&this.state.data===void 0){let t=rm(this.options);t.data!==void 0&&(this.setState(tm(t.data,t.dataUpdatedAt)),this.#t=t)}}optionalRemove(){!this.observers.length&&this.state.fetchStatus==="idle"&&this.#n.remove(this)}setData(e,t){let r=Aa(this.state.data,e,this.options);return this.#i({data:r,type:"success",dataUpdatedAt:t?.updatedAt,manual:t?.manual}),r}setState(e){this.#i({type:"setState",state:e})}cancel(e){let t=this.#o?.promise;return this.#o?.cancel(e),t?t.then(Et).catch(Et):Promise.resolve()}destroy(){super.destroy(),this.cancel({silent:!0})}get resetState(){return this.#t}reset(){this.destroy(),this.setState(this.resetState)}isActive(){return this.observers.some(e=>st(e.options.enabled,this)!==!1)}isDisabled(){return this.getObserversCount()>0?!this.isActive():this.options.queryFn===To||!this.isFetched()}isFetched(){return this.state.dataUpdateCount+this.state.errorUpdateCount>0}isStatic(){return this.state.data===void 0?!1:this.getObserversCount()>0?this.observers.some(e=>st(e.options.staleTime,this)==="static"):!1}isStale(){return this.getObserversCount()>0?this.observers.some(e=>e.getCurrentResult().isStale):this.state.data===void 0||this.state.isInvalidated}isStaleByTime(e=0){return this.state.data===void 0?!0:e==="static"?!1:this.state.isInvalidated?!0:!_s(this.state.dataUpdatedAt,e)}onFocus(){this.observers.find(e=>e.shouldFetchOnWindowFocus())?.refetch({cancelRefetch:!1}),this.#o?.continue()}onOnline(){this.observers.find(e=>e.shouldFetchOnReconnect())?.refetch({cancelRefetch:!1}),this.#o?.continue()}addObserver(e){this.observers.includes(e)||(this.observers.push(e),this.clearGcTimeout(),this.#n.notify({type:"observerAdded",query:this,observer:e}))}removeObserver(e){let t=this.observers.indexOf(e);t!==-1&&(this.observers.splice(t,1),this.observers.length||(this.#o&&(this.#l||this.state.fetchStatus==="paused"&&this.state.status==="pending"?this.#o.cancel({revert:!0}):this.#o.cancelRetry()),this.scheduleGc()),this.#n.notify({type:"observerRemoved",query:this,observer:e}))}getObserversCount(){return this.observers.length}invalidate(){this.state.isInvalidated||this.#i({type:"invalidate"})}async fetch(e,t){if(this.state.fetchStatus!=="idle"&&this.#o?.status()!=="rejected"){if(this.state.data!==void 0&&t?.cancelRefetch)this.cancel({silent:!0});else if(this.#o&&this.#s)return this.#o.continueRetry(),this.#s}if(e&&this.setOptions(e),!this.options.queryFn){let c=this.observers.find(p=>p.options.queryFn);c&&this.setOptions(c.options)}let r=new AbortController,n=c=>{Object.defineProperties(c,{[Ta]:{value:r.signal,enumerable:!0},signal:{enumerable:!0,get:()=>(this.#l=!0,r.signal)}})},a=()=>{let c=ks(this.options,t),d=(()=>{let m={client:this.#a,queryKey:this.queryKey,meta:this.meta};return n(m),m})();return this.#l=!1,this.options.persister?this.options.persister(c,d,this):c(d)},i=(()=>{let c={fetchOptions:t,options:this.options,queryKey:this.queryKey,client:this.#a,state:this.state,fetchFn:a};return n(c),c})();(this.#e==="infinite"?em(this.options.pages):this.options.behavior)?.onFetch(i,this),this.#r=this.state,(this.state.fetchStatus==="idle"||this.state.fetchMeta!==i.fetchOptions?.meta)&&this.#i({type:"fetch",meta:i.fetchOptions?.meta});let u=this.#o=Ls({initialPromise:t?.initialPromise,fn:i.fetchFn,onCancel:c=>{c instanceof Fs&&c.revert&&this.setState({...this.#r,fetchStatus:"idle"}),r.abort()},onFail:(c,p)=>{this.#i({type:"failed",failureCount:c,error:p})},onPause:()=>{this.#i({type:"pause"})},onContinue:()=>{this.#i({type:"continue"})},retry:i.options.retry,retryDelay:i.options.retryDelay,networkMode:i.options.networkMode,canRun:()=>!0}),l=(async()=>{try{let c=await u.promise;if(c===void 0)throw new Error(`${this.queryHash} data is undefined`);return this.setData(c),this.#n.config.onSuccess?.(c,this),this.#n.config.onSettled?.(c,this.state.error,this),c}catch(c){if(c instanceof Fs){if(c.silent){if(this.#o!==u&&this.#s)return this.#s;throw c}else if(c.revert){if(this.state.data===void 0)throw c;return this.state.data}}throw this.#i({type:"error",error:c}),this.#n.config.onError?.(c,this),this.#n.config.onSettled?.(this.state.data,c,this),c}finally{this.#o===u&&(this.#o=void 0,this.#s=void 0),this.scheduleGc()}})();return this.#s=l,u.start(),l}#i(e){let t=r=>{switch(e.type){case"failed":return{...r,fetchFailureCount:e.failureCount,fetchFailureReason:e.error};case"pause":return{...r,fetchStatus:"paused"};case"continue":return{...r,fetchStatus:"fetching"};case"fetch":return{...r,...Dl(r.data,this.options),fetchMeta:e.meta??null};case"success":let n={...r,...tm(e.data,e.dataUpdatedAt),dataUpdateCount:r.dataUpdateCount+1,...!e.manual&&{fetchStatus:"idle",fetchFailureCount:0,fetchFailureReason:null}};return this.#r=e.manual?n:void 0,n;case"error":let a=e.error;return{...r,error:a,errorUpdateCount:r.errorUpdateCount+1,errorUpdatedAt:Date.now(),fetchFailureCount:r.fetchFailureCount+1,fetchFailureReason:a,fetchStatus:"idle",status:"error",isInvalidated:!0};case"invalidate":return{...r,isInvalidated:!0};case"setState":return{...r,...e.state}}};this.state=t(this.state),pt.batch(()=>{this.observers.slice().forEach(r=>{r.onQueryUpdate()}),this.#n.notify({query:this,type:"updated",action:e})})}};function Dl(e,t){return{fetchFailureCount:0,fetchFailureReason:null,fetchStatus:Pl(t.networkMode)?"fetching":"paused",...e===void 0&&{error:null,status:"pending"}}}function tm(e,t){return{data:e,dataUpdatedAt:t??Date.now(),error:null,isInvalidated:!1,status:"success"}}function rm(e){let t=typeof e.initialData=="function"?e.initialData():e.initialData,r=t!==void 0,n=r?typeof e.initialDataUpdatedAt=="function"?e.initialDataUpdatedAt():e.initialDataUpdatedAt:0;return{data:t,dataUpdateCount:0,dataUpdatedAt:r?n??Date.now():0,error:null,errorUpdateCount:0,errorUpdatedAt:0,fetchFailureCount:0,fetchFailureReason:null,fetchMeta:null,isInvalidated:!1,status:r?"success":"pending",fetchStatus:"idle"}}var Tl=class extends Jr{#e;#t=void 0;#r=void 0;#n=void 0;#a;#o;#s;#u;#l;#i;#p;#d;#c;#f=new Set;constructor(e,t){super(),this.options=t,this.#e=e,this.#s=null,this.bindMethods(),this.setOptions(t)}bindMethods(){this.refetch=this.refetch.bind(this)}onSubscribe(){this.listeners.size===1&&(this.#t.addObserver(this),om(this.#t,this.options)?this.#m():this.updateResult(),this.#S())}onUnsubscribe(){this.hasListeners()||this.destroy()}shouldFetchOnReconnect(){return Al(this.#t,this.options,this.options.refetchOnReconnect)}shouldFetchOnWindowFocus(){return Al(this.#t,this.options,this.options.refetchOnWindowFocus)}destroy(){this.listeners=new Set,this.#I(),this.#C(),this.#t.removeObserver(this)}setOptions(e){let t=this.options,r=this.#t;if(this.options=this.#e.defaultQueryOptions(e),this.options.enabled!==void 0&&typeof this.options.enabled!="boolean"&&typeof this.options.enabled!="function"&&typeof st(this.options.enabled,this.#t)!="boolean")throw new Error("Expected enabled to be a boolean or a callback that returns a boolean");this.#w(),this.#t.setOptions(this.options),t._defaulted&&!Ms(this.options,t)&&this.#e.getQueryCache().notify({type:"observerOptionsUpdated",query:this.#t,observer:this});let n=this.hasListeners();n&&am(this.#t,r,this.options,t)&&this.#m(),this.updateResult(),n&&(this.#t!==r||st(this.options.enabled,this.#t)!==st(t.enabled,this.#t)||st(this.options.staleTime,this.#t)!==st(t.staleTime,this.#t))&&this.#g();let a=this.#h();n&&(this.#t!==r||st(this.options.enabled,this.#t)!==st(t.enabled,this.#t)||a!==this.#c)&&this.#b(a)}getOptimisticResult(e){let t=this.#e.getQueryCache().build(this.#e,e),r=this.createResult(t,e);return Ms(this.getCurrentResult(),r)||(this.#n=r,this.#o=this.options,this.#a=this.#t.state),r}getCurrentResult(){return this.#n}trackResult(e,t){return new Proxy(e,{get:(r,n)=>(this.trackProp(n),t?.(n),Reflect.get(r,n))})}trackProp(e){this.#f.add(e)}getCurrentQuery(){return this.#t}refetch({...e}={}){return this.fetch({...e})}fetchOptimistic(e){let t=this.#e.defaultQueryOptions(e),r=this.#e.getQueryCache().build(this.#e,t),n=()=>{},a,s=new Promise(i=>{a=i,n=this.#e.getQueryCache().subscribe(u=>{u.type==="updated"&&u.query.queryHash===r.queryHash&&r.state.data!==void 0&&(n(),i(this.createResult(r,t)))})});return Promise.race([r.fetch(t).then(()=>{let i=this.createResult(r,t);return a?.(i),i}).finally(()=>{n()}),s])}fetch(e){return this.#m({...e,cancelRefetch:e.cancelRefetch??!0}).then(()=>(this.updateResult(),this.#n))}#m(e){this.#w();let t=this.#t.fetch(this.options,e);return e?.throwOnError||(t=t.catch(Et)),t}#y(e){return!_o()&&st(this.options.enabled,this.#t)!==!1&&Ts(e)}#g(){this.#I();let e=st(this.options.staleTime,this.#t);if(this.#n.isStale||!this.#y(e))return;let t=_s(this.#n.dataUpdatedAt,e)+1;this.#p=Zr.setTimeout(()=>{this.#n.isStale||this.updateResult()},t)}#h(){return st(this.options.refetchInterval,this.#t)??!1}#b(e){this.#C(),this.#c=e,!(this.#c===0||!this.#y(this.#c))&&(this.#d=Zr.setInterval(()=>{(this.options.refetchIntervalInBackground||pn.isFocused())&&this.#m()},this.#c))}#S(){this.#g(),this.#b(this.#h())}#I(){this.#p!==void 0&&(Zr.clearTimeout(this.#p),this.#p=void 0)}#C(){this.#d!==void 0&&(Zr.clearInterval(this.#d),this.#d=void 0)}createResult(e,t){let r=this.#t,n=this.options,a=this.#n,s=this.#a,i=this.#o,u=e!==r?e.state:this.#r,{state:l}=e,c={...l},p=!1,d;if(t._optimisticResults){let T=this.hasListeners(),b=!T&&om(e,t),g=T&&am(e,r,t,n);(b||g)&&(c={...c,...Dl(l.data,e.options)}),t._optimisticResults==="isRestoring"&&(c.fetchStatus="idle")}let{error:m,errorUpdatedAt:f,status:y}=c;d=c.data;let h=!1;if(t.placeholderData!==void 0&&d===void 0&&y==="pending"){let T;a?.isPlaceholderData&&t.placeholderData===i?.placeholderData?(T=a.data,h=!0):T=typeof t.placeholderData=="function"?t.placeholderData(this.#i?.state.data,this.#i):t.placeholderData,T!==void 0&&(y="success",d=Aa(a?.data,T,t),p=!0)}if(t.select&&d!==void 0&&!h)if(a&&d===s?.data&&t.select===this.#u)d=this.#l;else try{this.#u=t.select,d=t.select(d),d=Aa(a?.data,d,t),this.#l=d,this.#s=null}catch(T){this.#s=T}else d===void 0&&(this.#s=null);this.#s&&(m=this.#s,d=this.#l,f=a?.error===m?a.errorUpdatedAt:Date.now(),y="error",p=!1);let C=c.fetchStatus==="fetching",w=y==="pending",D=y==="error",I=w&&C,v=d!==void 0;return{status:y,fetchStatus:c.fetchStatus,isPending:w,isSuccess:y==="success",isError:D,isInitialLoading:I,isLoading:I,data:d,dataUpdatedAt:c.dataUpdatedAt,error:m,errorUpdatedAt:f,failureCount:c.fetchFailureCount,failureReason:c.fetchFailureReason,errorUpdateCount:c.errorUpdateCount,isFetched:e.isFetched(),isFetchedAfterMount:c.dataUpdateCount>u.dataUpdateCount||c.errorUpdateCount>u.errorUpdateCount,isFetching:C,isRefetching:C&&!w,isLoadingError:D&&!v,isPaused:c.fetchStatus==="paused",isPlaceholderData:p,isRefetchError:D&&v,isStale:_l(e,t),refetch:this.refetch,isEnabled:st(t.enabled,e)!==!1}}updateResult(){let e=this.#n,t=this.createResult(this.#t,this.options);if(this.#a=this.#t.state,this.#o=this.options,this.#a.data!==void 0&&(this.#i=this.#t),Ms(t,e))return;this.#n=t;let n=(()=>{if(!e)return!0;let{notifyOnChangeProps:a}=this.options,s=typeof a=="function"?a():a;if(s==="all"||!s&&!this.#f.size||this.options.throwOnError&&this.#n.error!==e.error)return!0;for(let i of s??this.#f)if(this.#n[i]!==e[i])return!0;return!1})();pt.batch(()=>{n&&this.listeners.forEach(a=>{a(this.#n)}),this.#e.getQueryCache().notify({query:this.#t,type:"observerResultsUpdated"})})}#w(){let e=this.#e.getQueryCache().build(this.#e,this.options);if(e===this.#t)return;let t=this.#t;this.#t=e,this.#r=e.state,this.hasListeners()&&(t?.removeObserver(this),e.addObserver(this))}onQueryUpdate(){this.updateResult(),this.hasListeners()&&this.#S()}};function YI(e,t){return st(t.enabled,e)!==!1&&e.state.data===void 0&&!(e.state.status==="error"&&st(t.retryOnMount,e)===!1)}function om(e,t){return YI(e,t)||e.state.data!==void 0&&Al(e,t,t.refetchOnMount)}function Al(e,t,r){if(st(t.enabled,e)!==!1&&st(t.staleTime,e)!=="static"){let n=st(r,e);return n==="always"||n!==!1&&_l(e,t)}return!1}function am(e,t,r,n){return(e!==t||st(n.enabled,e)===!1)&&(!r.suspense||e.state.status!=="error")&&_l(e,r)}function _l(e,t){return st(t.enabled,e)!==!1&&e.isStaleByTime(st(t.staleTime,e))}var sm=class extends Vs{#e;#t;#r;#n;constructor(e){super(),this.#e=e.client,this.mutationId=e.mutationId,this.#r=e.mutationCache,this.#t=[],this.state=e.state||XI(),this.setOptions(e.options),this.scheduleGc()}setOptions(e){this.options=e,this.updateGcTime(this.options.gcTime)}get meta(){return this.options.meta}addObserver(e){this.#t.includes(e)||(this.#t.push(e),this.clearGcTimeout(),this.#r.notify({type:"observerAdded",mutation:this,observer:e}))}removeObserver(e){this.#t=this.#t.filter(t=>t!==e),this.scheduleGc(),this.#r.notify({type:"observerRemoved",mutation:this,observer:e})}optionalRemove(){this.#t.length||(this.state.status==="pending"?this.scheduleGc():this.#r.remove(this))}continue(){return this.#n?.continue()??(this.state.status==="pending"?this.execute(this.state.variables):Promise.resolve())}async execute(e){let t=()=>{this.#a({type:"continue"})},r={client:this.#e,meta:this.options.meta,mutationKey:this.options.mutationKey},n=this.#n=Ls({fn:()=>this.options.mutationFn?this.options.mutationFn(e,r):Promise.reject(new Error("No mutationFn found")),onFail:(i,u)=>{this.#a({type:"failed",failureCount:i,error:u})},onPause:()=>{this.#a({type:"pause"})},onContinue:t,retry:this.options.retry??0,retryDelay:this.options.retryDelay,networkMode:this.options.networkMode,canRun:()=>this.#r.canRun(this)}),a=this.state.status==="pending",s=!n.canStart();try{if(a)t();else{this.#a({type:"pending",variables:e,isPaused:s}),this.#r.config.onMutate&&await this.#r.config.onMutate(e,this,r);let u=await this.options.onMutate?.(e,r);u!==this.state.context&&this.#a({type:"pending",context:u,variables:e,isPaused:s})}this.state.isPaused&&n.canStart()&&t();let i=await n.start();return await this.#r.config.onSuccess?.(i,e,this.state.context,this,r),await this.options.onSuccess?.(i,e,this.state.context,r),await this.#r.config.onSettled?.(i,null,this.state.variables,this.state.context,this,r),await this.options.onSettled?.(i,null,e,this.state.context,r),this.#a({type:"success",data:i}),i}catch(i){try{await this.#r.config.onError?.(i,e,this.state.context,this,r)}catch(u){Promise.reject(u)}try{await this.options.onError?.(i,e,this.state.context,r)}catch(u){Promise.reject(u)}try{await this.#r.config.onSettled?.(void 0,i,this.state.variables,this.state.context,this,r)}catch(u){Promise.reject(u)}try{await this.options.onSettled?.(void 0,i,e,this.state.context,r)}catch(u){Promise.reject(u)}throw this.#a({type:"error",error:i}),i}finally{this.#n===n&&(this.#n=void 0),this.#r.runNext(this)}}#a(e){let t=r=>{switch(e.type){case"failed":return{...r,failureCount:e.failureCount,failureReason:e.error};case"pause":return{...r,isPaused:!0};case"continue":return{...r,isPaused:!1};case"pending":return{...r,context:e.context,data:void 0,failureCount:0,failureReason:null,error:null,isPaused:e.isPaused,status:"pending",variables:e.variables,submittedAt:Date.now()};case"success":return{...r,data:e.data,failureCount:0,failureReason:null,error:null,status:"success",isPaused:!1};case"error":return{...r,data:void 0,error:e.error,failureCount:r.failureCount+1,failureReason:e.error,isPaused:!1,status:"error"}}};this.state=t(this.state),pt.batch(()=>{this.#t.forEach(r=>{r.onMutationUpdate(e)}),this.#r.notify({mutation:this,type:"updated",action:e})})}};function XI(){return{context:void 0,data:void 0,error:null,failureCount:0,failureReason:null,isPaused:!1,status:"idle",variables:void 0,submittedAt:0}}var im=class extends Jr{#e;#t;#r;constructor(e={}){super(),this.config=e,this.#e=new Set,this.#t=new Map,this.#r=0}build(e,t,r){let n=new sm({client:e,mutationCache:this,mutationId:++this.#r,options:e.defaultMutationOptions(t),state:r});return this.add(n),n}add(e){this.#e.add(e);let t=Ns(e);if(typeof t=="string"){let r=this.#t.get(t);r?r.push(e):this.#t.set(t,[e])}this.notify({type:"added",mutation:e})}remove(e){if(this.#e.delete(e)){let t=Ns(e);if(typeof t=="string"){let r=this.#t.get(t);if(r)if(r.length>1){let n=r.indexOf(e);n!==-1&&r.splice(n,1)}else r[0]===e&&this.#t.delete(t)}}this.notify({type:"removed",mutation:e})}canRun(e){let t=Ns(e);if(typeof t=="string"){let r=this.#t.get(t)?.find(n=>n.state.status==="pending");return!r||r===e}else return!0}runNext(e){let t=Ns(e);return typeof t=="string"?this.#t.get(t)?.find(r=>r!==e&&r.state.isPaused)?.continue()??Promise.resolve():Promise.resolve()}clear(){pt.batch(()=>{let e=this.getAll();this.#e.clear(),this.#t.clear(),e.forEach(t=>{this.notify({type:"removed",mutation:t})})})}getAll(){return Array.from(this.#e)}find(e){let t={exact:!0,...e};return this.getAll().find(r=>Rs(t,r))}findAll(e={}){return this.getAll().filter(t=>Rs(e,t))}notify(e){pt.batch(()=>{this.listeners.forEach(t=>{t(e)})})}resumePausedMutations(){let e=this.getAll().filter(t=>t.state.isPaused);return pt.batch(()=>Promise.all(e.map(t=>t.continue().catch(Et))))}};function Ns(e){return e.options.scope?.id}var um=class extends Jr{#e;constructor(e={}){super(),this.config=e,this.#e=new Map}build(e,t,r){let n=t.queryKey,a=t.queryHash??Da(n,t),s=this.get(a);return s||(s=new nm({client:e,queryKey:n,queryHash:a,options:e.defaultQueryOptions(t),state:r,defaultOptions:e.getQueryDefaults(n)}),this.add(s)),s}add(e){this.#e.has(e.queryHash)||(this.#e.set(e.queryHash,e),this.notify({type:"added",query:e}))}remove(e){this.#e.get(e.queryHash)===e&&(e.destroy(),this.#e.delete(e.queryHash),this.notify({type:"removed",query:e}))}clear(){pt.batch(()=>{this.getAll().forEach(e=>{this.remove(e)})})}get(e){return this.#e.get(e)}getAll(){return[...this.#e.values()]}find(e){let t={exact:!0,...e};return this.getAll().find(r=>Es(t,r))}findAll(e={}){let t=this.getAll();return Object.keys(e).length>0?t.filter(r=>Es(e,r)):t}notify(e){pt.batch(()=>{this.listeners.forEach(t=>{t(e)})})}onFocus(){pt.batch(()=>{this.getAll().forEach(e=>{e.onFocus()})})}onOnline(){pt.batch(()=>{this.getAll().forEach(e=>{e.onOnline()})})}};var El=class{#e;#t;#r;#n;#a;#o;#s;#u;constructor(e={}){this.#e=e.queryCache||new um,this.#t=e.mutationCache||new im,this.#r=e.defaultOptions||{},this.#n=new Map,this.#a=new Map,this.#o=0}mount(){this.#o++,this.#o===1&&(this.#s=pn.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onFocus())}),this.#u=Eo.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onOnline())}))}unmount(){this.#o--,this.#o===0&&(this.#s?.(),this.#s=void 0,this.#u?.(),this.#u=void 0)}isFetching(e){return this.#e.findAll({...e,fetchStatus:"fetching"}).length}isMutating(e){return this.#t.findAll({...e,status:"pending"}).length}getQueryData(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state.data}ensureQueryData(e){let t=this.defaultQueryOptions(e),r=this.#e.build(this,t),n=r.state.data;return n===void 0?this.fetchQuery(e):(e.revalidateIfStale&&r.isStaleByTime(st(t.staleTime,r))&&this.prefetchQuery(t),Promise.resolve(n))}getQueriesData(e){return this.#e.findAll(e).map(({queryKey:t,state:r})=>[t,r.data])}setQueryData(e,t,r){let n=this.defaultQueryOptions({queryKey:e}),a=this.#e.get(n.queryHash)?.state.data,s=Hd(t,a);if(s!==void 0)return this.#e.build(this,n).setData(s,{...r,manual:!0})}setQueriesData(e,t,r){return pt.batch(()=>this.#e.findAll(e).map(({queryKey:n})=>[n,this.setQueryData(n,t,r)]))}getQueryState(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state}removeQueries(e){let t=this.#e;pt.batch(()=>{t.findAll(e).forEach(r=>{t.remove(r)})})}resetQueries(e,t){let r=this.#e;return pt.batch(()=>{let n=r.findAll(e),a=new Set(n);return n.forEach(s=>{s.reset()}),this.refetchQueries({type:"active",predicate:s=>a.has(s)},t)})}cancelQueries(e,t={}){let r={revert:!0,...t},n=pt.batch(()=>this.#e.findAll(e).map(a=>a.cancel(r)));return Promise.all(n).then(Et).catch(Et)}invalidateQueries(e,t={}){return pt.batch(()=>(this.#e.findAll(e).forEach(r=>{r.invalidate()}),e?.refetchType==="none"?Promise.resolve():this.refetchQueries({...e,type:e?.refetchType??e?.type??"active"},t)))}refetchQueries(e,t={}){let r={...t,cancelRefetch:t.cancelRefetch??!0},n=pt.batch(()=>this.#e.findAll(e).filter(a=>!a.isDisabled()&&!a.isStatic()).map(a=>{let s=a.fetch(void 0,r),i=a.state.fetchStatus==="paused";return(!r.throwOnError||i)&&(s=s.catch(Et)),i?Promise.resolve():s}));return Promise.all(n).then(Et)}async query(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let r=this.#e.build(this,t),n=r.isStaleByTime(st(t.staleTime,r))?await r.fetch(t):r.state.data,a=t.select;return a?a(n):n}fetchQuery(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let r=this.#e.build(this,t);return r.isStaleByTime(st(t.staleTime,r))?r.fetch(t):Promise.resolve(r.state.data)}prefetchQuery(e){return this.fetchQuery(e).then(Et).catch(Et)}infiniteQuery(e){return e._type="infinite",this.query(e)}fetchInfiniteQuery(e){return e._type="infinite",this.fetchQuery(e)}prefetchInfiniteQuery(e){return this.fetchInfiniteQuery(e).then(Et).catch(Et)}ensureInfiniteQueryData(e){return e._type="infinite",this.ensureQueryData(e)}resumePausedMutations(){return Eo.isOnline()?this.#t.resumePausedMutations():Promise.resolve()}getQueryCache(){return this.#e}getMutationCache(){return this.#t}getDefaultOptions(){return this.#r}setDefaultOptions(e){this.#r=e}setQueryDefaults(e,t){this.#n.set(no(e),{queryKey:e,defaultOptions:t})}getQueryDefaults(e){let t=[...this.#n.values()],r={};return t.forEach(n=>{Rn(e,n.queryKey)&&Object.assign(r,n.defaultOptions)}),r}setMutationDefaults(e,t){this.#a.set(no(e),{mutationKey:e,defaultOptions:t})}getMutationDefaults(e){let t=[...this.#a.values()],r={};return t.forEach(n=>{Rn(e,n.mutationKey)&&Object.assign(r,n.defaultOptions)}),r}defaultQueryOptions(e){if(e._defaulted)return e;let t={...this.#r.queries,...this.getQueryDefaults(e.queryKey),...e,_defaulted:!0};return t.queryHash||(t.queryHash=Da(t.queryKey,t)),t.refetchOnReconnect===void 0&&(t.refetchOnReconnect=t.networkMode!=="always"),t.throwOnError===void 0&&(t.throwOnError=!!t.suspense),!t.networkMode&&t.persister&&(t.networkMode="offlineFirst"),t.queryFn===To&&(t.enabled=!1),t}defaultMutationOptions(e){return e?._defaulted?e:{...this.#r.mutations,...e?.mutationKey&&this.getMutationDefaults(e.mutationKey),...e,_defaulted:!0}}clear(){this.#e.clear(),this.#t.clear()}};var lm=Ye(!1),cm=()=>Ve(lm),MT=lm.Provider;function ZI(){let e=!1;return{clearReset:()=>{e=!1},reset:()=>{e=!0},isReset:()=>e}}var JI=Ye(ZI()),pm=()=>Ve(JI);var dm=(e,t,r)=>{let n=r?.state.status==="error"&&typeof e.throwOnError=="function"?Os(e.throwOnError,[r.state.error,r]):e.throwOnError;(e.suspense||n)&&(t.isReset()||(e.retryOnMount=!1))},mm=e=>{ct(()=>{e.clearReset()},[e])},fm=({result:e,errorResetBoundary:t,throwOnError:r,query:n,suspense:a})=>e.isError&&!t.isReset()&&!e.isFetching&&n&&(a&&e.data===void 0||Os(r,[e.error,n]));var ym=e=>{if(e.suspense){let r=a=>a==="static"?a:Math.max(a??1e3,1e3),n=e.staleTime;e.staleTime=typeof n=="function"?(...a)=>r(n(...a)):r(n),typeof e.gcTime=="number"&&(e.gcTime=Math.max(e.gcTime,1e3))}},gm=(e,t)=>e?.suspense&&t.isPending,hm=(e,t,r)=>t.fetchOptimistic(e).catch(()=>{r.clearReset()});function bm(e,t){let r=t(),[{_instance:n},a]=V({_instance:{_value:r,_getSnapshot:t}});return ue(()=>{n._value=r,n._getSnapshot=t,Rl(n)&&a({_instance:n})},[e,r,t]),ct(()=>(Rl(n)&&a({_instance:n}),e(()=>{Rl(n)&&a({_instance:n})})),[e]),r}function Rl(e){let t=e._getSnapshot,r=e._value;try{let n=t();return!Object.is(r,n)}catch{return!0}}function Sm(e,t,r){let n=cm(),a=pm(),s=Pa(r),i=s.defaultQueryOptions(e),u=s.getQueryCache().get(i.queryHash),l=e.subscribed!==!1;i._optimisticResults=n?"isRestoring":l?"optimistic":void 0,ym(i),dm(i,a,u),mm(a);let[c]=V(()=>new t(s,i)),p=c.getOptimisticResult(i);ct(()=>{c.setOptions(i)},[i,c]);let d=!n&&l;if(bm(cn(m=>{let f=d?c.subscribe(pt.batchCalls(m)):Et;return c.updateResult(),f},[c,d]),()=>c.getCurrentResult()),gm(i,p))throw hm(i,c,a);if(fm({result:p,errorResetBoundary:a,throwOnError:i.throwOnError,query:u,suspense:i.suspense}))throw p.error;return i.notifyOnChangeProps?p:c.trackResult(p)}function Ml(e,t){return Sm(e,Tl,t)}var Qs=new Map,en="ratebook.unsaved.",$s="ratebook.quote.v1";function Ro(e){try{return Qs.get(e)??localStorage.getItem(e)??""}catch{return""}}function oo(e,t){try{t?localStorage.setItem(e,t):localStorage.removeItem(e),Qs.delete(e)}catch{Qs.set(e,t)}}function _a(){let e=[...Qs.keys()];try{e.push(...Object.keys(localStorage))}catch{}return e.filter(t=>t.startsWith(en))}function Im(){for(let e of[..._a(),$s])oo(e,"")}var kl="ratebook.key",Cm="\\s*[!-~]*\\s*",$r=()=>Ro(kl),wm="ratebook:key";function xm(e){e.trim()||Im(),oo(kl,e.trim()),dispatchEvent(new Event(wm))}function Mo(e){let t=new AbortController,r={signal:t.signal};addEventListener(wm,e,r),addEventListener("storage",({key:a})=>(a===kl||a===null)&&e(),r);let n=$r();return addEventListener("pagehide",()=>n=$r(),r),addEventListener("pageshow",({persisted:a})=>a&&$r()!==n&&e(),r),()=>t.abort()}async function vm(e,t={}){let r=new Headers({"Content-Type":"application/json",Accept:"application/json"});$r()&&r.set("Authorization",`Bearer ${$r()}`);for(let[s,i]of Object.entries(t.headers??{}))r.set(s,i);let n={method:"POST",headers:r,body:JSON.stringify(e),signal:t.signal},a=await fetch("/graphql",n).catch(()=>{throw new Error("The server cannot be reached. Check that it is running, and your connection.")});return a.json().catch(()=>{throw new Error(`The server answered with HTTP status ${a.status}, and not in GraphQL.`)})}var Pm=e=>$r()?`${e.charAt(0).toUpperCase()}${e.slice(1)}.`:"This server needs an API key.";var Ze=e=>({scope:{},signal:e.signal}),dn=(e,t)=>({...e,scope:{...e.scope,...t}}),qs=({scope:e,revision:t,refresh:r},n)=>({scope:e,signal:n,onRevision:async a=>a===t?void 0:r()}),mn=Ye(void 0),Ft=()=>Ve(mn),Us={draft:["inDraft","id","ID"],asOf:["asOf","revision","Int"],changes:["withChanges","changes","CatalogChanges"],unchangedSince:["ifUnchangedSince","revision","Int"]};function Dm(e,t,r){let n=Object.keys(Us).filter(i=>r[i]!==void 0),a=n.map(i=>`$scope_${i}: ${Us[i][2]}`),s=n.map(i=>`@${Us[i][0]}(${Us[i][1]}: $scope_${i})`);return{query:e.replace(/(query|mutation) (\w+)(?:\(([^)]*)\))?\s*{/,(i,u,l,c)=>{let p=[c??[],a].flat().join(", "),d=u==="query"?" answeredFrom: catalogRevision ":"";return`${u} ${l}${p&&`(${p})`} ${s.join(" ")} {${d}`}),variables:{...t,...Object.fromEntries(n.map(i=>[`scope_${i}`,r[i]]))}}}var He=class e extends Error{constructor(r){super(r.map(n=>n.message).join(`
`));this.problems=r}problems;static of(r){return r instanceof e?r:new e([{message:r instanceof Error?r.message:String(r)}])}has(r){return this.problems.some(n=>n.extensions?.code===r)}},Mn=({extensions:e})=>[void 0,"INTERNAL","LIMIT_EXCEEDED"].includes(e?.code),Bs=new EventTarget;async function Ol(e,t,{scope:r,signal:n,onRevision:a}){let{data:s,errors:i}=await vm(Dm(e,t,r),{signal:n});return s?.answeredFrom!==void 0&&await a?.(s.answeredFrom),i&&new He(i).has("UNAUTHENTICATED")&&!n?.aborted&&Bs.dispatchEvent(new CustomEvent("refused",{detail:i[0].message})),s||i?{data:s,errors:i}:{errors:[{message:"The server's answer was empty."}]}}async function M(e,t,r){let{data:n,errors:a=[]}=await Ol(e.toString(),t,r);if(n&&a.length===0)return n;throw new He(a)}var eC=120,tC=5e3,rC=1e4,Am=()=>new El({defaultOptions:{queries:{gcTime:0,retry:!1,networkMode:"always"}}});function Ea(e,t){let[r,n]=V(!1);return ct(()=>{n(!1);let a=e?setTimeout(()=>n(!0),tC):void 0;return()=>clearTimeout(a)},[e,t]),r&&e}function Fl(e,t,{keepsEarlier:r=!0,watches:n=!1}={}){let[a,s]=V(0),{data:i,error:u,isPending:l,isPlaceholderData:c,refetch:p}=Ml({queryKey:[e,a],queryFn:async({signal:m})=>({value:await t(m)}),placeholderData:r?vl:void 0,refetchInterval:n&&rC}),d=l||c;return{data:i?.value,failure:u?He.of(u):void 0,pending:d,slow:Ea(d,a),retry:()=>s(m=>m+1),refetch:p}}function ce(e,t,r,{watches:n=!1}={}){let a=Ft(),{scope:s,revision:i,draftVersion:u}=a,l=JSON.stringify(t??null),c=ee(l);return Fl([e,l,s,i,u],async p=>(l!==c.current&&await new Promise(d=>setTimeout(d,eC)),p.throwIfAborted(),c.current=l,r(qs(a,p))),{watches:n})}function Je(e){return Date.parse(`${e.slice(0,19)}Z`)/1e3}function tr(e){return new Date(e*1e3).toISOString().slice(0,e%60===0?16:19)}function fn(e){return/^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d([+-]\d\d:\d\d|Z)?)?$/.test(e)&&!Number.isNaN(Je(e))}var Gs=e=>e.length>19;function ao(e,t){return new Date(t).toLocaleString("sv-SE",{timeZone:e}).replace(" ","T")}var Ra=e=>Math.floor(e/86400)*86400,Ma=e=>(new Date(e*1e3).getUTCDay()+6)%7,Ws=e=>Ra(Je(ao(e,Date.now()))),ke=(e,t)=>`${e} ${t}${e===1?"":"s"}`;function rr(e){return[[Math.floor(e/86400),"day"],[Math.floor(e%86400/3600),"hour"],[Math.floor(e%3600/60),"minute"],[e%60,"second"]].filter(([n])=>n>0).map(([n,a])=>ke(n,a)).join(" ")||"0 days"}function Hs(e,{currency:t,groups:r="",at:n=""}){let a=t?.toUpperCase()||e.currency,s=e.currencies.find(p=>p.code===a),i=s?.code??e.currency,u=r.split(",").flatMap(p=>p.trim()||[]),l={currency:s?.code},c=i===a?[]:[`There are no prices in ${a}, so these are in ${i}.`];return e.staff?(u.length>0&&(l.customerGroups=u),fn(n)?l.at=n:n&&c.push("The time of the order cannot be read, so these prices are for now.")):(u.length>0||n)&&c.push("The link's customer groups and time of the order need a sales or admin key."),{context:l,currency:i,format:e.formatIn(i),ignored:c}}var so=Ye(void 0),Ge=()=>Ve(so);function zt(e,t,r){let{context:n,currency:a}=Ge(),{data:s,...i}=ce(e,[t,n],async u=>({currency:a,prices:await r(n,u)}));return{...i,data:s?.currency===a?s.prices:void 0}}var W=class extends String{__apiType;value;__meta__;constructor(t,r){super(t),this.value=t,this.__meta__=r}toString(){return this.value}},D_=new W(`
    fragment DraftState on Draft {
  id
  name
  status
  publishAt
  failure
  version
}
    `,{fragmentName:"DraftState"}),A_=new W(`
    fragment SampleGroup on ProductGroup {
  id
  productType
  priceType
  priceRuleset {
    id
  }
  priceStructure {
    id
  }
  taxCategory {
    id
  }
  optionGroups {
    id
    shared
  }
}
    `,{fragmentName:"SampleGroup"}),T_=new W(`
    fragment Found on Finding {
  kind
  subjectId
  subjectName
  description
  itemId
  chargeLengths
  quantities
  from
  till
}
    `,{fragmentName:"Found"}),__=new W(`
    fragment Changed on RecordChange {
  recordId
  kind
  name
  action
  problem
  pricedFields
  fields {
    path
    before
    after
  }
  prices {
    name
    detail
    oldPriceInCents
    newPriceInCents
    currency
  }
}
    `,{fragmentName:"Changed"}),E_=new W(`
    fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}
    `,{fragmentName:"RuleAmounts"}),R_=new W(`
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  stretches {
    from
    till
    length
    charged
  }
  priceRuleValues {
    ...RuleAmounts
  }
}
    fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}`,{fragmentName:"Explained"}),M_=new W(`
    fragment Calculation on QuoteCalculation {
  fingerprint
  currency
  currencyDecimals
  taxMode
  taxExempt
  taxRegion
  subtotalInCents
  promotion {
    name
  }
  promotionInCents
  missedPromotions {
    name
    missingInCents
    missingQuantity
  }
  fees {
    feeId
    name
    explanation {
      description
    }
    priceInCents
  }
  instalments {
    name
    amountInCents
    dueAt
  }
  discountInCents
  couponCode
  couponInCents
  exemptedTaxInCents
  netInCents
  taxInCents
  totalInCents
  depositInCents
  payableInCents
  taxValues {
    name
    percentage
    taxInCents
  }
  lines {
    itemId
    name
    quantity
    chargeLabel
    followsLength
    priceEachInCents
    priceInCents
    priceList {
      name
    }
    measures {
      name
      unit
      value
    }
    measureCharges {
      name
      priceInCents
    }
    options {
      name
    }
    children {
      name
      quantity
      priceList {
        name
      }
    }
  }
}
    `,{fragmentName:"Calculation"}),k_=new W(`
    fragment Details on Quote {
  customerName
  customerReference
  note
  validUntil
  detailsVersion
}
    `,{fragmentName:"Details"}),O_=new W(`
    fragment QuoteRow on Quote {
  id
  number
  status
  whyNotAcceptable
  customerName
  customerReference
  createdAt
  validUntil
  calculation {
    currency
    currencyDecimals
    totalInCents
    from
  }
}
    `,{fragmentName:"QuoteRow"}),F_=new W(`
    fragment Multiples on PriceStructure {
  tileStrategy
  hour
  day
  week
  month
  year
  priceTiles {
    id
    name
    quantity
    period
    multiplier
  }
}
    `,{fragmentName:"Multiples"}),L_=new W(`
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
    `,{fragmentName:"QuantityRow"}),V_=new W(`
    fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}
    `,{fragmentName:"MeasureCharges"}),N_=new W(`
    fragment Choices on OptionGroup {
  id
  name
  shared
  minChoices
  maxChoices
  options {
    id
    name
    excludes
    requiresOneOf
    prices {
      ...QuantityRow
    }
    measurePrices {
      ...MeasureCharges
    }
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}`,{fragmentName:"Choices"}),Q_=new W(`
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}
    `,{fragmentName:"Scoped"}),$_=new W(`
    fragment Rounded on PriceRounding {
  stepInCents
  endingInCents
  direction
}
    `,{fragmentName:"Rounded"}),U_=new W(`
    fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
    `,{fragmentName:"RateRow"}),q_=new W(`
    fragment Entry on PriceListEntry {
  id
  productId
  productGroupId
  minQuantity
  percentage
  basePriceInCents
  product {
    name
  }
  productGroup {
    name
  }
  rates {
    ...RateRow
  }
  quantityPrices {
    ...QuantityRow
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}`,{fragmentName:"Entry"}),B_=new W(`
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}
    `,{fragmentName:"Listed"}),G_=new W(`
    fragment Placed on ImportProblem {
  file
  sheet
  row
  column
  path
  value
  message
}
    `,{fragmentName:"Placed"}),Tm=new W(`
    query QuoteOffer {
  settings {
    currency
    currencies {
      code
    }
    taxRegions
    instalments {
      name
    }
  }
  fees {
    id
    name
    mode
  }
}
    `),_m=new W(`
    query RevisedQuote($id: ID!) {
  quote(id: $id) {
    id
    number
    status
    catalogRevision
    createdAt
    ...Details
    versions {
      id
      number
      detailsVersion
    }
    calculation {
      ...Calculation
    }
  }
}
    fragment Calculation on QuoteCalculation {
  fingerprint
  currency
  currencyDecimals
  taxMode
  taxExempt
  taxRegion
  subtotalInCents
  promotion {
    name
  }
  promotionInCents
  missedPromotions {
    name
    missingInCents
    missingQuantity
  }
  fees {
    feeId
    name
    explanation {
      description
    }
    priceInCents
  }
  instalments {
    name
    amountInCents
    dueAt
  }
  discountInCents
  couponCode
  couponInCents
  exemptedTaxInCents
  netInCents
  taxInCents
  totalInCents
  depositInCents
  payableInCents
  taxValues {
    name
    percentage
    taxInCents
  }
  lines {
    itemId
    name
    quantity
    chargeLabel
    followsLength
    priceEachInCents
    priceInCents
    priceList {
      name
    }
    measures {
      name
      unit
      value
    }
    measureCharges {
      name
      priceInCents
    }
    options {
      name
    }
    children {
      name
      quantity
      priceList {
        name
      }
    }
  }
}
fragment Details on Quote {
  customerName
  customerReference
  note
  validUntil
  detailsVersion
}`),Em=new W(`
    query PreviewQuote($input: QuoteInput!, $revises: ID) {
  catalogRevision
  previewQuote(input: $input, revises: $revises) {
    document
    calculation {
      ...Calculation
    }
  }
}
    fragment Calculation on QuoteCalculation {
  fingerprint
  currency
  currencyDecimals
  taxMode
  taxExempt
  taxRegion
  subtotalInCents
  promotion {
    name
  }
  promotionInCents
  missedPromotions {
    name
    missingInCents
    missingQuantity
  }
  fees {
    feeId
    name
    explanation {
      description
    }
    priceInCents
  }
  instalments {
    name
    amountInCents
    dueAt
  }
  discountInCents
  couponCode
  couponInCents
  exemptedTaxInCents
  netInCents
  taxInCents
  totalInCents
  depositInCents
  payableInCents
  taxValues {
    name
    percentage
    taxInCents
  }
  lines {
    itemId
    name
    quantity
    chargeLabel
    followsLength
    priceEachInCents
    priceInCents
    priceList {
      name
    }
    measures {
      name
      unit
      value
    }
    measureCharges {
      name
      priceInCents
    }
    options {
      name
    }
    children {
      name
      quantity
      priceList {
        name
      }
    }
  }
}`),Rm=new W(`
    query BundleChoices($id: ID!) {
  bundle(id: $id) {
    bundleItems {
      id
      product {
        id
      }
      productGroup {
        id
        name
      }
    }
  }
}
    `),Mm=new W(`
    query GroupProducts($id: ID!) {
  productGroup(id: $id) {
    products {
      id
      name
    }
  }
}
    `),km=new W(`
    query QuoteByKey($key: String!) {
  quotes(filter: {idempotencyKey: $key}) {
    nodes {
      id
      number
      detailsVersion
    }
  }
}
    `),Om=new W(`
    mutation SaveQuote($input: QuoteInput!, $key: String!, $fingerprint: String!) {
  saved: createQuote(
    input: $input
    idempotencyKey: $key
    fingerprint: $fingerprint
  ) {
    id
    number
    detailsVersion
  }
}
    `),Fm=new W(`
    mutation ReviseQuote($id: ID!, $input: QuoteInput!, $key: String!, $fingerprint: String!, $cancelAccepted: Boolean!, $detailsVersion: String!) {
  saved: reviseQuote(
    id: $id
    input: $input
    idempotencyKey: $key
    fingerprint: $fingerprint
    cancelAccepted: $cancelAccepted
    detailsVersion: $detailsVersion
  ) {
    id
    number
    detailsVersion
  }
}
    `),Lm=new W(`
    query Drafts($page: Page!) {
  drafts(page: $page) {
    totalCount
    nodes {
      ...DraftState
      changes {
        totalCount
      }
    }
  }
}
    fragment DraftState on Draft {
  id
  name
  status
  publishAt
  failure
  version
}`),Vm=new W(`
    query DraftToReview($id: ID!) {
  draft(id: $id) {
    ...DraftState
    changes {
      totalCount
    }
    conflicts {
      totalCount
      nodes {
        ...Changed
      }
    }
  }
}
    fragment DraftState on Draft {
  id
  name
  status
  publishAt
  failure
  version
}
fragment Changed on RecordChange {
  recordId
  kind
  name
  action
  problem
  pricedFields
  fields {
    path
    before
    after
  }
  prices {
    name
    detail
    oldPriceInCents
    newPriceInCents
    currency
  }
}`),Nm=new W(`
    query DraftChanges($id: ID!, $page: Page!) {
  draft(id: $id) {
    changes(page: $page) {
      totalCount
      nodes {
        ...Changed
      }
    }
  }
}
    fragment Changed on RecordChange {
  recordId
  kind
  name
  action
  problem
  pricedFields
  fields {
    path
    before
    after
  }
  prices {
    name
    detail
    oldPriceInCents
    newPriceInCents
    currency
  }
}`),Qm=new W(`
    query DraftEffects($id: ID!) {
  draft(id: $id) {
    newFindings {
      ...Found
    }
    quoteEffects {
      liveTotalInCents
      draftTotalInCents
      problem
      quote {
        number
        customerName
        calculation {
          currency
        }
      }
    }
  }
}
    fragment Found on Finding {
  kind
  subjectId
  subjectName
  description
  itemId
  chargeLengths
  quantities
  from
  till
}`),$m=new W(`
    mutation PublishDraft($id: ID!, $at: DateTime, $overwrite: Boolean!) {
  publishDraft(id: $id, at: $at, overwrite: $overwrite) {
    status
    revision {
      number
    }
  }
}
    `),Um=new W(`
    mutation UnscheduleDraft($id: ID!) {
  unscheduleDraft(id: $id) {
    id
  }
}
    `),qm=new W(`
    mutation DiscardDraft($id: ID!) {
  discardDraft(id: $id) {
    id
  }
}
    `),Bm=new W(`
    mutation DropFromDraft($id: ID!, $recordId: ID!) {
  dropFromDraft(id: $id, recordId: $recordId) {
    id
  }
}
    `),Gm=new W(`
    query BlockedDrafts {
  scheduled: drafts(status: SCHEDULED, page: {size: 3}) {
    nodes {
      id
      name
      conflicts(page: {size: 1}) {
        totalCount
      }
    }
  }
  failed: drafts(status: FAILED, page: {size: 3}) {
    nodes {
      id
      name
    }
  }
}
    `),Wm=new W(`
    mutation ChangeCatalog($changes: CatalogChanges!) {
  changeCatalog(changes: $changes) {
    revision {
      number
    }
    warnings
  }
}
    `),Ks=new W(`
    query CheckChanges {
  role
}
    `),Hm=new W(`
    query SampleItems($id: ID!, $ofGroup: IDFilter) {
  product(id: $id) {
    id
    productGroup {
      ...SampleGroup
    }
  }
  products(filter: {productGroupId: $ofGroup}, page: {size: 100}) {
    nodes {
      id
      productGroup {
        ...SampleGroup
      }
    }
  }
}
    fragment SampleGroup on ProductGroup {
  id
  productType
  priceType
  priceRuleset {
    id
  }
  priceStructure {
    id
  }
  taxCategory {
    id
  }
  optionGroups {
    id
    shared
  }
}`),Km=new W(`
    query RecordNames($ids: [ID!]!) {
  recordNames(ids: $ids) {
    id
    kind
    name
    ownerId
  }
}
    `),jm=new W(`
    query ListProducts($search: String!, $archived: Boolean!, $page: Page!) {
  list: products(filter: {search: $search, archived: $archived}, page: $page) {
    totalCount
    nodes {
      id
      name
      sku
      productGroup {
        name
      }
    }
  }
}
    `),zm=new W(`
    query ListGroups($search: String!, $archived: Boolean!, $page: Page!) {
  list: productGroups(filter: {search: $search, archived: $archived}, page: $page) {
    totalCount
    nodes {
      id
      name
      showInStore
    }
  }
}
    `),Ym=new W(`
    query ListBundles($search: String!, $archived: Boolean!, $page: Page!) {
  list: bundles(filter: {search: $search, archived: $archived}, page: $page) {
    totalCount
    nodes {
      id
      name
      bundleItems {
        id
      }
    }
  }
}
    `),Xm=new W(`
    query ListRulesets($search: String!, $archived: Boolean!, $page: Page!) {
  list: priceRulesets(
    filter: {name: {match: $search}, archived: $archived}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name
      priceRules {
        id
      }
    }
  }
}
    `),Zm=new W(`
    query ListStructures($search: String!, $archived: Boolean!, $page: Page!) {
  list: priceStructures(
    filter: {name: {match: $search}, archived: $archived, priceStructureType: REUSABLE}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name
      priceTiles {
        name
      }
    }
  }
}
    `),Jm=new W(`
    query ListPriceLists($search: String!, $archived: Boolean!, $page: Page!) {
  list: priceLists(
    filter: {name: {match: $search}, archived: $archived}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name
      customerGroups
      currency
      validFrom
      validTill
    }
  }
}
    `),ef=new W(`
    query ListCoupons($search: String!, $archived: Boolean!, $page: Page!) {
  list: coupons(
    filter: {code: {match: $search}, archived: $archived}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name: code
      percentage
      amountInCents
      validFrom
      validTill
      redemptions
    }
  }
}
    `),tf=new W(`
    query ListPromotions($search: String!, $archived: Boolean!, $page: Page!) {
  list: promotions(
    filter: {name: {match: $search}, archived: $archived}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name
      percentage
      amountInCents
      validFrom
      validTill
    }
  }
}
    `),rf=new W(`
    query ListFees($archived: Boolean!) {
  fees(archived: $archived) {
    id
    name
    mode
  }
}
    `),nf=new W(`
    query ListTaxCategories {
  taxCategories {
    id
    name
    taxRates {
      name
      percentage
    }
  }
}
    `),Ll=new W(`
    query ListSharedOptions {
  sharedOptionGroups {
    id
    name
    options {
      id
      name
    }
  }
}
    `),of=new W(`
    query Findings {
  catalogFindings {
    ...Found
  }
}
    fragment Found on Finding {
  kind
  subjectId
  subjectName
  description
  itemId
  chargeLengths
  quantities
  from
  till
}`),af=new W(`
    query ListAudience($id: ID!) {
  priceList(id: $id) {
    id
    customerGroups
    currency
    validFrom
    validTill
  }
}
    `),sf=new W(`
    query GridShape($search: String!, $list: ID!) {
  priceGrid(filter: {search: $search}) {
    totalCount
    columns
  }
  record: priceList(id: $list) {
    id
    name
    currency
    customerGroups
    validFrom
  }
}
    `),js=new W(`
    query GridRows($search: String!, $columns: [String!]!, $list: ID, $page: Page!) {
  priceGrid(filter: {search: $search}) {
    rows(columns: $columns, priceListId: $list, page: $page) {
      product {
        id
        name
        sku
        productGroup {
          id
          priceType
        }
      }
      way
      listPercentage
      cells {
        amountInCents
        editable
      }
      listCells {
        amountInCents
        editable
      }
    }
  }
}
    `),zs=new W(`
    query ProductCells($id: ID!, $columns: [String!]!, $list: ID) {
  priceGrid(filter: {id: {eq: $id}}) {
    rows(columns: $columns, priceListId: $list) {
      cells {
        amountInCents
      }
      listCells {
        amountInCents
      }
    }
  }
}
    `),uf=new W(`
    query AdjustedAmounts($amounts: [Cents!]!, $percentage: Decimal!, $rounding: PriceRoundingInput) {
  adjustedAmounts(
    amountsInCents: $amounts
    percentage: $percentage
    rounding: $rounding
  )
}
    `),lf=new W(`
    mutation AdjustPrices($input: AdjustPricesInput!) {
  adjustPrices(input: $input) {
    productCount
    revision {
      number
    }
  }
}
    `),cf=new W(`
    query Revisions($recordIds: [ID!], $page: Page!) {
  revisions(recordIds: $recordIds, page: $page) {
    totalCount
    nodes {
      number
      createdAt
      author
      summary
      first: changes(page: {size: 3}) {
        totalCount
        nodes {
          name
        }
      }
    }
  }
}
    `),pf=new W(`
    query RevisionChanges($number: Int!, $recordIds: [ID!], $page: Page!) {
  revision(number: $number) {
    changes(recordIds: $recordIds, page: $page) {
      totalCount
      nodes {
        ...Changed
      }
    }
  }
}
    fragment Changed on RecordChange {
  recordId
  kind
  name
  action
  problem
  pricedFields
  fields {
    path
    before
    after
  }
  prices {
    name
    detail
    oldPriceInCents
    newPriceInCents
    currency
  }
}`),df=new W(`
    query Item($id: ID!) {
  product(id: $id) {
    id
    name
    sku
    basePriceInCents
    quantityPrices {
      startQty
    }
    rates {
      quantity
      period
      extra
      priceInCents
    }
    seasonPrices {
      priceRuleId
      basePriceInCents
    }
    measurePrices {
      basis
      measures
      tierScope
      tiers {
        upTo
      }
    }
    productGroup {
      name
      measures {
        name
        unit
        min
        max
        step
        defaultValue
      }
      betweenRuns
      productType
      priceType
      pricePeriod
      chargeStep
      rateStrategy
      priceRuleset {
        archived
        priceRules {
          id
          name
          seasonal
        }
      }
      priceStructure {
        name
        priceTiles {
          name
          length
        }
      }
      optionGroups {
        id
        name
        minChoices
        maxChoices
        options {
          id
          name
        }
      }
    }
  }
  bundle(id: $id) {
    id
    name
    bundleItems {
      id
    }
  }
}
    `),mf=new W(`
    query ItemPrice($id: ID!, $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  itemPrices(
    itemIds: [$id]
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    nodes {
      ...Explained
    }
  }
}
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  stretches {
    from
    till
    length
    charged
  }
  priceRuleValues {
    ...RuleAmounts
  }
}
fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}`),ff=new W(`
    query BundleParts($id: ID!, $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  bundleBreakdown(
    bundleId: $id
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    items {
      ...Explained
      priceList {
        name
      }
    }
  }
}
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  stretches {
    from
    till
    length
    charged
  }
  priceRuleValues {
    ...RuleAmounts
  }
}
fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}`),yf=new W(`
    query ProductPrice($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  configurator(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    reason
    price {
      priceInCents
      regularPriceInCents
      priceList {
        name
      }
      measures {
        name
        unit
        value
      }
      explanation {
        description
        amountInCents
      }
    }
  }
}
    `),gf=new W(`
    query LinePrice($input: QuoteInput!) {
  calculateQuote(input: $input) {
    lines {
      chargeLabel
      priceRuleValues {
        ...RuleAmounts
      }
      children {
        name
        priceList {
          name
        }
        priceRuleValues {
          ...RuleAmounts
        }
      }
    }
  }
}
    fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}`),hf=new W(`
    query ProductSkippedLists($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  configuredPrice(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    skippedPriceLists {
      name
      description
    }
  }
}
    `),bf=new W(`
    query BundleSkippedLists($id: ID!, $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  bundleBreakdown(
    bundleId: $id
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    items {
      skippedPriceLists {
        name
        description
      }
    }
  }
}
    `),Ys=new W(`
    query QuantityTotal($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  configuredPrice(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    quantity
    basePriceInCents
    priceInCents
    priceList {
      name
    }
  }
}
    `),ko=new W(`
    query Offers($id: ID!, $quantity: Int, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  configurator(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    reason
    suggestedOptionIds
    price {
      measureCharges {
        units
      }
    }
    runSizes {
      quantity
      endQuantity
      priceInCents
      reason
    }
    optionGroups {
      options {
        option {
          id
        }
        available
        reason
        priceInCents
      }
    }
  }
}
    `),Sf=new W(`
    query OrderPrices($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $periods: [OrderPeriod!]!, $context: PriceContext) {
  orderPrices(
    itemId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    periods: $periods
    context: $context
  ) {
    from
    till
    length
    priceInCents
    regularPriceInCents
    reason
    priceLists {
      name
    }
  }
}
    `),Xs=new W(`
    query CalculateQuote($input: QuoteInput!) {
  catalogRevision
  calculateQuote(input: $input) {
    ...Calculation
  }
}
    fragment Calculation on QuoteCalculation {
  fingerprint
  currency
  currencyDecimals
  taxMode
  taxExempt
  taxRegion
  subtotalInCents
  promotion {
    name
  }
  promotionInCents
  missedPromotions {
    name
    missingInCents
    missingQuantity
  }
  fees {
    feeId
    name
    explanation {
      description
    }
    priceInCents
  }
  instalments {
    name
    amountInCents
    dueAt
  }
  discountInCents
  couponCode
  couponInCents
  exemptedTaxInCents
  netInCents
  taxInCents
  totalInCents
  depositInCents
  payableInCents
  taxValues {
    name
    percentage
    taxInCents
  }
  lines {
    itemId
    name
    quantity
    chargeLabel
    followsLength
    priceEachInCents
    priceInCents
    priceList {
      name
    }
    measures {
      name
      unit
      value
    }
    measureCharges {
      name
      priceInCents
    }
    options {
      name
    }
    children {
      name
      quantity
      priceList {
        name
      }
    }
  }
}`),Zs=new W(`
    mutation CorrectQuote($id: ID!, $input: QuoteDetailsInput!, $detailsVersion: String!) {
  updateQuoteDetails(id: $id, input: $input, detailsVersion: $detailsVersion) {
    id
    number
    detailsVersion
  }
}
    `),If=new W(`
    query Quotes($filter: QuoteFilter!, $page: Page!, $numbered: QuoteFilter, $asksForNumber: Boolean!) {
  numbered: quotes(filter: $numbered) @include(if: $asksForNumber) {
    nodes {
      ...QuoteRow
    }
  }
  quotes(filter: $filter, page: $page) {
    totalCount
    nodes {
      ...QuoteRow
    }
  }
}
    fragment QuoteRow on Quote {
  id
  number
  status
  whyNotAcceptable
  customerName
  customerReference
  createdAt
  validUntil
  calculation {
    currency
    currencyDecimals
    totalInCents
    from
  }
}`),Cf=new W(`
    query ProductToEdit($id: ID!) {
  record: product(id: $id) {
    name
    sku
    archived
    basePriceInCents
    depositInCents
    productGroup {
      id
    }
    rates {
      ...RateRow
    }
    quantityPrices {
      ...QuantityRow
    }
    seasonPrices {
      priceRuleId
      basePriceInCents
    }
    measurePrices {
      ...MeasureCharges
    }
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}`),wf=new W(`
    query GroupToEdit($id: ID!) {
  record: productGroup(id: $id) {
    name
    archived
    productType
    priceType
    pricePeriod
    minChargeLength
    chargeStep
    rateStrategy
    betweenRuns
    discountable
    taxable
    showInStore
    priceRuleset {
      id
    }
    taxCategory {
      id
    }
    priceStructure {
      id
      ...Multiples
    }
    measures {
      name
      unit
      min
      max
      step
      defaultValue
    }
    optionGroups {
      ...Choices
    }
  }
  products(filter: {productGroupId: {eq: $id}}) {
    totalCount
    nodes {
      id
      name
    }
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}
fragment Multiples on PriceStructure {
  tileStrategy
  hour
  day
  week
  month
  year
  priceTiles {
    id
    name
    quantity
    period
    multiplier
  }
}
fragment Choices on OptionGroup {
  id
  name
  shared
  minChoices
  maxChoices
  options {
    id
    name
    excludes
    requiresOneOf
    prices {
      ...QuantityRow
    }
    measurePrices {
      ...MeasureCharges
    }
  }
}`),xf=new W(`
    query TableColumns($id: ID!) {
  priceGrid(filter: {id: {eq: $id}}) {
    columns
  }
}
    `),vf=new W(`
    mutation ConvertToRateCard($id: ID!) {
  convertToRateCard(productGroupId: $id) {
    revision {
      number
    }
    warnings
  }
}
    `),Pf=new W(`
    query SeasonsOfRuleset($id: ID!) {
  record: priceRuleset(id: $id) {
    priceRules {
      id
      name
      seasonal
    }
  }
}
    `),Df=new W(`
    query RulesetToEdit($id: ID!) {
  record: priceRuleset(id: $id) {
    name
    description
    archived
    archivedRules: priceRules(archived: true) {
      id
      name
    }
    priceRules {
      id
      name
      ruleType
      matchStrategy
      value
      stacked
      amountInCents
      from
      till
      repeatsYearly
      fromDay
      fromTime
      tillDay
      tillTime
      charge
      time
      appliesWhen
      minDuration
      maxDuration
      minLeadTime
      maxLeadTime
      period
      length
      chargeAtMost
      exclusive
      seasonal
    }
  }
}
    `),Af=new W(`
    query StructureToEdit($id: ID!) {
  record: priceStructure(id: $id) {
    name
    archived
    ...Multiples
  }
}
    fragment Multiples on PriceStructure {
  tileStrategy
  hour
  day
  week
  month
  year
  priceTiles {
    id
    name
    quantity
    period
    multiplier
  }
}`),Tf=new W(`
    query OptionGroupToEdit($id: ID!) {
  record: optionGroup(id: $id) {
    ...Choices
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}
fragment Choices on OptionGroup {
  id
  name
  shared
  minChoices
  maxChoices
  options {
    id
    name
    excludes
    requiresOneOf
    prices {
      ...QuantityRow
    }
    measurePrices {
      ...MeasureCharges
    }
  }
}`),_f=new W(`
    query BundleToEdit($id: ID!) {
  record: bundle(id: $id) {
    name
    archived
    showInStore
    bundleItems {
      id
      quantity
      discountPercentage
      product {
        id
      }
      productGroup {
        id
      }
    }
  }
}
    `),Js=new W(`
    query PriceListToEdit($id: ID!) {
  record: priceList(id: $id) {
    name
    archived
    priority
    customerGroups
    currency
    validFrom
    validTill
    percentage
    rounding {
      ...Rounded
    }
  }
}
    fragment Rounded on PriceRounding {
  stepInCents
  endingInCents
  direction
}`),Vl=new W(`
    query Entries($id: ID!, $page: Page!) {
  record: priceList(id: $id) {
    entries(page: $page) {
      totalCount
      nodes {
        ...Entry
      }
    }
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
fragment Entry on PriceListEntry {
  id
  productId
  productGroupId
  minQuantity
  percentage
  basePriceInCents
  product {
    name
  }
  productGroup {
    name
  }
  rates {
    ...RateRow
  }
  quantityPrices {
    ...QuantityRow
  }
}`),Ef=new W(`
    query EntryToEdit($id: ID!) {
  record: priceListEntry(id: $id) {
    ...Entry
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
fragment Entry on PriceListEntry {
  id
  productId
  productGroupId
  minQuantity
  percentage
  basePriceInCents
  product {
    name
  }
  productGroup {
    name
  }
  rates {
    ...RateRow
  }
  quantityPrices {
    ...QuantityRow
  }
}`),Rf=new W(`
    query FeeToEdit($id: ID!) {
  record: fee(id: $id) {
    name
    archived
    mode
    beforeDiscounts
    amountInCents
    perPieceInCents
    percentage
    atLeastInCents
    atMostInCents
    waivedFromInCents
    topUpToInCents
    taxable
    taxCategoryId
    taxFollowsLines
    scope {
      ...Scoped
    }
  }
}
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}`),Mf=new W(`
    query PromotionToEdit($id: ID!) {
  record: promotion(id: $id) {
    name
    archived
    percentage
    amountInCents
    minimumInCents
    minQuantity
    customerGroups
    validFrom
    validTill
    scope {
      ...Scoped
    }
  }
}
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}`),kf=new W(`
    query CouponToEdit($id: ID!) {
  record: coupon(id: $id) {
    name: code
    code
    archived
    percentage
    amountInCents
    minimumInCents
    maxRedemptions
    validFrom
    validTill
    scope {
      ...Scoped
    }
  }
}
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}`),Of=new W(`
    query TaxToEdit {
  taxCategories {
    id
    name
    taxRates {
      name
      percentage
      compound
    }
    regionalRates {
      region
      taxRates {
        name
        percentage
        compound
      }
    }
  }
}
    `),Ff=new W(`
    query SettingsToEdit {
  settings {
    sellerName
    sellerAddress
    quoteTerms
    currency
    timeZone
    locale
    taxMode
    defaultTaxCategory {
      id
    }
    currencies {
      code
      exchangeRate
      rounding {
        ...Rounded
      }
    }
    instalments {
      name
      percentage
      amountInCents
      daysBeforePickup
    }
  }
}
    fragment Rounded on PriceRounding {
  stepInCents
  endingInCents
  direction
}`),Lf=new W(`
    query GroupsNamed($name: String!) {
  productGroups(filter: {name: {eq: $name}}, page: {size: 2}) {
    nodes {
      id
    }
  }
}
    `),Vf=new W(`
    query SavedQuote($id: ID!) {
  quote(id: $id) {
    ...QuoteRow
    ...Details
    decidedAt
    cancelledAt
    acceptedBy
    declineReason
    catalogRevision
    documentPath
    document
    calculation {
      ...Calculation
    }
    previous {
      number
      calculation {
        ...Calculation
      }
    }
    versions {
      ...QuoteRow
    }
    input {
      from
      till
      discountPercentage
      discountInCents
      couponCode
      taxExempt
      depositType
      depositValue
      customerName
      customerReference
      note
      validUntil
      context {
        customerGroups
        currency
        at
      }
      feeIds
      declinedFeeIds
      waivedFeeIds
      instalments {
        name
        percentage
        amountInCents
        daysBeforePickup
      }
      lines {
        itemId
        quantity
        optionIds
        measures {
          name
          value
        }
        bundleChoices {
          bundleItemId
          productId
        }
        from
        till
        name
        priceEachInCents
        discountable
        taxable
        taxCategoryId
        units
        unit
        description
        discountPercentage
        agreedPriceInCents
      }
    }
  }
}
    fragment Calculation on QuoteCalculation {
  fingerprint
  currency
  currencyDecimals
  taxMode
  taxExempt
  taxRegion
  subtotalInCents
  promotion {
    name
  }
  promotionInCents
  missedPromotions {
    name
    missingInCents
    missingQuantity
  }
  fees {
    feeId
    name
    explanation {
      description
    }
    priceInCents
  }
  instalments {
    name
    amountInCents
    dueAt
  }
  discountInCents
  couponCode
  couponInCents
  exemptedTaxInCents
  netInCents
  taxInCents
  totalInCents
  depositInCents
  payableInCents
  taxValues {
    name
    percentage
    taxInCents
  }
  lines {
    itemId
    name
    quantity
    chargeLabel
    followsLength
    priceEachInCents
    priceInCents
    priceList {
      name
    }
    measures {
      name
      unit
      value
    }
    measureCharges {
      name
      priceInCents
    }
    options {
      name
    }
    children {
      name
      quantity
      priceList {
        name
      }
    }
  }
}
fragment Details on Quote {
  customerName
  customerReference
  note
  validUntil
  detailsVersion
}
fragment QuoteRow on Quote {
  id
  number
  status
  whyNotAcceptable
  customerName
  customerReference
  createdAt
  validUntil
  calculation {
    currency
    currencyDecimals
    totalInCents
    from
  }
}`),Nf=new W(`
    mutation AcceptQuote($id: ID!, $acceptedBy: String, $detailsVersion: String!) {
  acceptQuote(id: $id, acceptedBy: $acceptedBy, detailsVersion: $detailsVersion) {
    id
  }
}
    `),Qf=new W(`
    mutation DeclineQuote($id: ID!, $declineReason: String) {
  declineQuote(id: $id, declineReason: $declineReason) {
    id
  }
}
    `),$f=new W(`
    mutation CancelQuote($id: ID!) {
  cancelQuote(id: $id) {
    id
  }
}
    `),Nl=new W(`
    query Catalog {
  role
  catalogRevision
  knownCurrencies {
    code
    decimals
  }
  settings {
    id
    sellerName
    currency
    currencyDecimals
    timeZone
    locale
    taxMode
    currencies {
      code
      decimals
    }
  }
}
    `),ei=new W(`
    query DraftStanding($id: ID!) {
  draft(id: $id) {
    id
    name
    status
    publishAt
    version
  }
}
    `),Uf=new W(`
    query RevisionTime($number: Int!) {
  revision(number: $number) {
    createdAt
  }
}
    `),qf=new W(`
    query ProductCount {
  products {
    totalCount
  }
}
    `),Bf=new W(`
    mutation UndoRevision($number: Int!) {
  undoRevision(number: $number) {
    number
  }
}
    `),Gf=new W(`
    mutation CreateDraft($name: String!) {
  createDraft(input: {name: $name}) {
    id
  }
}
    `),ti=new W(`
    query UnfinishedDrafts {
  open: drafts(status: OPEN, page: {size: 100}) {
    nodes {
      id
      name
    }
  }
  scheduled: drafts(status: SCHEDULED, page: {size: 100}) {
    nodes {
      id
      name
    }
  }
  failed: drafts(status: FAILED, page: {size: 100}) {
    nodes {
      id
      name
    }
  }
}
    `),Wf=new W(`
    query Search($text: String!) {
  bySku: products(filter: {sku: {eq: $text}}) {
    nodes {
      ...Listed
    }
  }
  byWords: products(
    filter: {search: $text}
    sort: [{field: NAME}]
    page: {size: 50}
  ) {
    totalCount
    nodes {
      ...Listed
    }
  }
  bundles(filter: {search: $text}, sort: [{field: NAME}], page: {size: 20}) {
    totalCount
    nodes {
      id
      name
    }
  }
}
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}`),Ql=new W(`
    mutation Import($input: ImportInput!) {
  importCatalog(input: $input) {
    applied
    revision {
      number
    }
    columns {
      file
      sheet
      header
      meaning
      example
    }
    changes {
      action
      kind
      name
      sku
      detail
      oldPriceInCents
      newPriceInCents
      currency
    }
    warnings {
      ...Placed
    }
    errors {
      ...Placed
    }
  }
}
    fragment Placed on ImportProblem {
  file
  sheet
  row
  column
  path
  value
  message
}`),Hf=new W(`
    query Export($format: ExportFormat!, $list: ID) {
  exportCatalog(format: $format, priceListId: $list) {
    contentBase64
    warnings
  }
}
    `),$l=new W(`
    query Webhooks {
  webhooks {
    id
    url
    eventTypes
    failed: deliveries(status: FAILED) {
      totalCount
    }
  }
}
    `),Kf=new W(`
    query Deliveries($page: Page!, $status: WebhookDeliveryStatus) {
  webhooks {
    id
    deliveries(status: $status, page: $page) {
      totalCount
      nodes {
        status
        attempts
        error
        nextAttemptAt
        event {
          id
          type
          createdAt
        }
      }
    }
  }
}
    `),jf=new W(`
    mutation CreateWebhook($input: WebhookInput!) {
  createWebhook(input: $input) {
    secret
  }
}
    `),Ul=new W(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id)
}
    `),zf=new W(`
    mutation Redeliver($webhookId: ID!, $eventId: ID!) {
  redeliver(webhookId: $webhookId, eventId: $eventId) {
    status
  }
}
    `);var nC=["price","plot","quantity","calendar","findings","quote","quotes","start","grid","catalog","edit","webhooks","upload","drafts","review","history"],oC=["kind","id","of","new","item","from","till","length","quantity","options","span","rules","bare","case","fill","year","saved","currency","groups","at","q","list","archived","status","page","draft","asOf"],ka=e=>`measure.${e}`,ni=e=>Object.keys(e).flatMap(t=>/^measure\.(.*)/s.exec(t)?.[1]??[]),Fo=(e=[])=>Object.fromEntries(e.map(({name:t,value:r})=>[ka(t),r])),Yf=e=>[...oC,...e.filter(t=>t.startsWith("measure."))];function ri(){let[e,t]=location.hash.split("?"),r=new URLSearchParams(t),n=Yf([...r.keys()]).filter(i=>r.has(i)),a=nC.find(i=>e===`#/${i}`)??"price",s=Object.fromEntries(n.map(i=>[i,r.get(i)]));return oi.includes(a)||delete s.asOf,{view:a,params:s}}var Xf={currency:void 0,groups:void 0,at:void 0},oi=["price","plot","quantity","calendar"];function X(e,t={}){let{currency:r,groups:n,at:a,draft:s,asOf:i}=ri().params,u={currency:r,groups:n,at:a,draft:s,asOf:oi.includes(e)&&t.item?i:void 0,...t},l=Yf(Object.keys(u)).flatMap(p=>u[p]===void 0?[]:[[p,u[p]]]),c=new URLSearchParams(l).toString().replaceAll("%3A",":").replaceAll("%2C",",");return c?`#/${e}?${c}`:`#/${e}`}function ql(e){let{view:t,params:r}=ri();return X(t,{...r,...e})}function Ae(e){history.replaceState(null,"",ql(e)),dispatchEvent(new Event("hashchange"))}function ai(){let[e,t]=V(ri);return ue(()=>{let r=()=>t(ri());return addEventListener("hashchange",r),()=>removeEventListener("hashchange",r)},[]),e}function pr(e=""){return e.split(",").flatMap(t=>/^[1-9]\d{0,9}$/.test(t)?[Number(t)]:[])}function Zf(){let{data:e}=ce("blocked drafts",null,n=>M(Gm,{},Ze(n))),t=e?.scheduled.nodes.filter(({conflicts:n})=>n.totalCount>0)??[],r=n=>a=>o("p",{class:"callout warning blocked",role:"status",children:["\u201C",a.name,"\u201D ",n," ",o("a",{href:X("review",{id:a.id}),children:"Review it"})]},a.id);return o(O,{children:[t.map(r("will not go live at its time, since it conflicts with a live change.")),e?.failed.nodes.map(r("did not go live at its time."))]})}var Lo="Enter a number such as 7.5 or 7,5, with up to 6 decimals.";function Rr(e,t=6){let[,r,n=""]=new RegExp(`^(\\d{0,16})(?:[.,](\\d{0,${t}})0*)?$`).exec(e.trim())??[];if(!(!r&&!n))return`${BigInt(r||0)}.${n}`.replace(/\.?0*$/,"")}function Bl(e,t,r){let n=e.trim(),[,a,s,i=""]=/^([1-9]\d{0,2}([\s.,'’])\d{3}(?:\2\d{3})*)([.,]\d*)?$/.exec(n)??[];if(!a||!s)return Rr(n,t);let u=/^\d+[.,]\d{3}$/.test(n);if(u&&t>=3)return Rr(n,t);if(!(i.startsWith(s)||u&&s!==r))return Rr(a.replaceAll(s,"")+i,t)}function kn(e,t){let[r,n=""]=e.split("."),a=n.length-t,s=(r+n+"0".repeat(Math.max(0,-a))).padStart(Math.max(0,a)+1,"0"),i=s.length-Math.max(0,a);return`${BigInt(s.slice(0,i))}.${s.slice(i)}`.replace(/\.?0*$/,"")}function si(e,t){let r=BigInt(kn(t,6));return kn(String((BigInt(kn(e,6))+r-1n)/r*r),-6)}var Gl=2;function Oa(e,t){return`${BigInt(e)}e-${t}`}function Fa(e,t){return(2n*(BigInt(e)*10n**BigInt(Gl))+BigInt(t))/(2n*BigInt(t))}function Wl(e,{currency:t,currencyDecimals:r}){let n=I=>({minimumFractionDigits:I,maximumFractionDigits:I}),a=I=>new Intl.NumberFormat(e,{style:"currency",currency:t,...n(r),...I}),s=a({}),i=a({signDisplay:"exceptZero"}),u=a({maximumFractionDigits:r+Gl}),l=a({maximumFractionDigits:20}),c=a({trailingZeroDisplay:"stripIfInteger"}),p=new Intl.NumberFormat(e,{maximumFractionDigits:6}),d=I=>{let v=new Intl.DateTimeFormat(e,{...I,timeZone:"UTC",calendar:"gregory"});return T=>v.format(1e3*(typeof T=="string"?Je(T):T))},m={weekday:"short",day:"numeric",month:"short"},f={hour:"2-digit",minute:"2-digit"},y=new Intl.NumberFormat(e,{numberingSystem:"latn"}).formatToParts(12345675e-1),h=I=>y.find(v=>v.type===I)?.value??"",C=h("decimal")===","?",":".",w=s.formatToParts(0).find(I=>I.type==="currency").value,D=[t,w,a({currencyDisplay:"narrowSymbol"}).formatToParts(0).find(I=>I.type==="currency").value];return{symbol:w,typed:I=>I.replace(".",C),exactMoney:I=>l.format(`${I}e-${r}`),typedMoney(I){let[v,T=""]=kn(String(I),-r).split(".");return[v,T.padEnd(r,"0")].filter(Boolean).join(C)},readMoney(I,v=0){let T=D.reduce((g,x)=>g.replace(x,""),I),b=Bl(T,r+v,h("group"));return b&&kn(b,r)},readWhole:I=>Bl(I,0,h("group")),units:I=>l.format(I),money:I=>s.format(Oa(I,r)),moneyIn:({currency:I,currencyDecimals:v},T)=>a({currency:I,...n(v)}).format(Oa(T,v)),signedMoney:I=>i.format(Oa(I,r)),shortMoney:I=>c.format(Oa(I,r)),fineMoney:I=>u.format(Oa(I,r+Gl)),number:I=>p.format(I),date:d({...m,year:"numeric"}),dateTime:d({...m,...f}),fullDateTime:d({...m,year:"numeric",...f}),dayOfMonth:d({day:"numeric",month:"short"}),dayOfWeek:d({weekday:"short",day:"numeric"}),weekdayLetter:d({weekday:"narrow"}),month:d({month:"long"}),clock:d(f)}}async function ii(e,t){let r={scope:{},signal:t},n=await M(Nl,{},r),[a]=n.role==="STOREFRONT"?[]:pr(e.asOf),s=n.role==="ADMIN"?e.draft:void 0,[i,u]=await Promise.all([s?M(ei,{id:s},r):void 0,a?M(Uf,{number:a},r):void 0]),c=i?.draft&&!["PUBLISHED","DISCARDED"].includes(i.draft.status)?i.draft:void 0,p=u?.revision?.createdAt,d=p?{asOf:a}:{draft:c?.id},m=p||c?await M(Nl,{},{scope:d,signal:t}):n,f=e.draft&&!c?"draft":e.asOf&&!p?"past":void 0;return{...m,scope:d,draft:c,pastAt:p,missed:f}}function Jf({settings:e,role:t,knownCurrencies:r,...n}){let a=new Map([[e.currency,Wl(e.locale,e)]]),s=c=>{let p=r.find(d=>d.code===c);return p&&!a.has(p.code)&&a.set(p.code,Wl(e.locale,{currency:p.code,currencyDecimals:p.decimals})),a.get(p?.code??e.currency)},i=c=>c.replace(/\b([A-Z]{3}) (-?\d+(?:\.\d+)?)/g,(p,d,m)=>r.some(f=>f.code===d)?s(d).units(m):p),[u,l]=[t!=="STOREFRONT",t==="ADMIN"];return{...e,...n,knownCurrencies:r,role:t,staff:u,admin:l,format:s(),formatIn:s,withAmounts:i}}var Hl=Ye(void 0),$=()=>Ve(Hl);var aC={from:"pickup",till:"return",length:"rental length",chargeLength:"rental length",periods:"period",quantity:"quantity",optionIds:"options",itemId:"item",itemIds:"item",productId:"item",bundleId:"item",search:"search",lines:"quote",name:"name",customerName:"customer's name",customerReference:"reference",note:"note",percentage:"percentage",discountPercentage:"discount",couponCode:"coupon code",customerGroups:"customer groups",currency:"currency",at:"time of the order",validUntil:"\u201CValid until\u201D date",url:"address",format:"export"},sC=[[/ \(\d+ seconds\)|; set (the other|them) to null|; set stacked to false|, as in --column "[^"]*"/g,""],[/ with --column "[^"]*"/g," under \u201CColumns\u201D"],[/" \([^()]*\)(?= was )/g,'"'],[/ was (changed from|set to) .*? (?=(in|after) revision \d|after the draft)/g," was changed "],[/\b(priceTiles|priceRules|options|bundleItems)\.\S+\.(?=\w+\b)/g,""],[/\b(in|after) revision (?=\d)/g,"$1 change no. "]],iC=[[/(with )?--column/g,"under \u201CColumns\u201D"],[/--rate-tables best-rate/g,"\u201CBest rate\u201D"],[/--rate-tables/g,"the choice for rate tables"],[/--(price-list|currency|time-zone|encoding|markup|product|option-group)\b/g,"the \u201C$1\u201D setting"],[/\bmust be after from$/g,"must be after the start"],[/\bgive its dates, or a length$/g,"enter the pickup and the return"],[/\bin value\b/g,""],[/\bcustomerName\b/g,"customer"],[/\bchargeAtMost\b/g,"the time that it charges"],[/\b(startQty|minQuantity)\b/g,"first quantity"],[/\bendQty\b/g,"last quantity"],[/\bpriceTiles\b/g,"rates"],[/\bquantityPrices\b/g,"run sizes"],[/\barchivedAt\b/g,"archived"],[/\bpriceRuleset(Id)?\b/g,"rules"],[/\bset the (tile|rate) strategy to CHEAPEST\b/g,"let a rental take the best rate"],[/\btile(s?)\b/g,"rate$1"],[/\bundo that change first$/g,"first undo what changed it since, which its own history shows"],[/\bunschedule it\b/g,"take it off the schedule"],[/\bbelow (atLeastInCents|min)$/g,"below \u201CAt least\u201D"],[/\bmatch strategy to OVERLAP\b/g,"\u201CCounts\u201D to \u201Cthe time inside it\u201D"]],uC=/^(is|was|has|must|cannot|makes|asks) /,Lt=e=>e.charAt(0).toUpperCase()+e.slice(1),dt=e=>Lt(e).replace(/[^.?!]$/,"$&."),Kl=e=>e.replace(/InCents$|Ids?$/,"").replace(/([a-z])([A-Z])/g,"$1 $2").replaceAll("_"," ").toLowerCase().replace(/^min /,"minimum ").replace(/^max /,"maximum ");function Ut(e){return sC.reduce((r,[n,a])=>r.replace(n,a),e).replace(/("(?:[^"\\]|\\.)*"|“[^”]*”)|[^"“]+/g,(r,n)=>n?r:iC.reduce((a,[s,i])=>a.replace(s,i),r).replace(/\b[a-z]+(?:[A-Z][a-z]+)+\b|\b[A-Z]+(?:_[A-Z]+)+\b/g,Kl))}var La=({message:e,extensions:t})=>t?.field?.length?e.replace(/^([\w.[\]]+: )+/,""):e;function Vo(e){let{extensions:t}=e,r=t?.field?.findLast(u=>typeof u=="string"),n=Ut(La(e).replace(/^must be after from$/,"must be after the pickup"));if(!r)return dt(n);let a=t?.field?.[0]==="changes",s=a?void 0:aC[r];if(uC.test(n))return dt(`${s?`the ${s}`:a?"it":"the request"} ${n}`);let i=t?.code==="NO_PRICE"&&s==="item";return dt(s&&!i?`${s}: ${n}`:n)}function pe({answer:e,keepsStale:t,children:r}){let{data:n,failure:a,pending:s,slow:i,retry:u}=e;return i&&!t?o("div",{class:"answer",children:o(jl,{button:"Try again",onClick:u})}):o("div",{class:"answer","aria-busy":s,children:[i&&o(jl,{button:"Try again",onClick:u}),a&&o(On,{failure:a,onRetry:u}),n!==void 0&&r(n),!a&&n===void 0&&o("div",{class:"loading",role:"status","aria-label":"Loading"})]})}function jl({button:e,onClick:t}){return o(ir,{children:[o("p",{children:"The server is taking a long time to answer."}),o("button",{type:"button",class:"button",onClick:t,children:e})]})}function vt({action:e,failure:t=e.failure}){return e.slow?o(jl,{button:"Stop waiting",onClick:e.giveUp}):t?o(On,{failure:t}):null}function On({failure:e,onRetry:t}){let r=e.problems.some(Mn),n=new Set(e.problems.map(Vo));return o(ir,{children:[[...n].map(a=>o("p",{children:a})),r&&t&&o("button",{type:"button",class:"button",onClick:t,children:"Try again"})]})}function ir({children:e}){return o("div",{class:"alert",role:"alert",children:e})}function Fe({title:e,children:t}){return o("div",{class:"empty",children:[o("strong",{children:e}),o("p",{children:t})]})}function se({title:e,aside:t,children:r}){return o("section",{class:"card","aria-label":e,children:[o("header",{children:[o("h2",{children:e}),t]}),r]})}function Ne({title:e,aside:t,children:r}){let n=ee(null);return ue(()=>{document.title=`${e} \xB7 Ratebook`,scrollTo(0,0),n.current?.focus({preventScroll:!0})},[e]),o("header",{class:"heading",children:[o("h1",{ref:n,tabIndex:-1,children:e}),t&&o("div",{class:"actions",children:t}),r&&o("p",{children:r})]})}function It({label:e,children:t}){return o("label",{class:"field",children:[o("span",{children:e}),t]})}function No({label:e,params:t}){let r=n=>Ae({q:n||void 0,page:void 0});return o("input",{type:"search","aria-label":e,placeholder:e,maxLength:200,value:t.q??"",onInput:n=>r(n.currentTarget.value)})}function Fn({on:e,onChange:t,children:r}){return o("label",{class:"toggle",children:[o("input",{type:"checkbox",checked:e,onChange:n=>t(n.currentTarget.checked)}),r]})}function hr({label:e,amount:t,kind:r}){return o("tr",{class:r,children:[o("th",{scope:"row",children:e}),o("td",{class:"amount",children:t})]})}function ey(e){let{refused:t,onKey:r,onCancel:n}=e,a=ee(null);return ue(()=>a.current?.focus(),[]),o("main",{class:"page narrow",children:o("form",{class:"card stack",onSubmit:i=>{i.preventDefault(),r(a.current.value)},children:[o(Ne,{title:t?"This server needs an API key":"Use an API key",children:["An admin key opens every screen, and a sales key all that change no price. Whoever runs the server makes one with ",o("code",{children:"ratebook keys create --role admin"}),"."]}),t&&$r()&&o(ir,{children:Pm(t)}),o(It,{label:"API key",children:o("input",{ref:a,type:"password",required:!0,pattern:Cm,autocomplete:"off"})}),o("div",{class:"actions",children:[o("button",{class:"button primary",children:"Use key"}),$r()&&o("button",{class:"button",type:"button",onClick:()=>r(""),children:"Forget key"}),!t&&o("button",{class:"button",type:"button",onClick:n,children:"Cancel"})]}),o("p",{class:"note",children:"This browser keeps the key, for the explorer and the playground, until you forget it. That also forgets the changes that you have not saved."})]})})}function ly(e,t){for(var r in t)e[r]=t[r];return e}function Yl(e,t){for(var r in e)if(r!=="__source"&&!(r in t))return!0;for(var n in t)if(n!=="__source"&&e[n]!==t[n])return!0;return!1}function cy(e,t){var r=t(),n=V({t:{__:r,u:t}}),a=n[0].t,s=n[1];return ue(function(){a.__=r,a.u=t,zl(a)&&s({t:a})},[e,r,t]),ct(function(){return zl(a)&&s({t:a}),e(function(){zl(a)&&s({t:a})})},[e]),r}function zl(e){try{return!((t=e.__)===(r=e.u())&&(t!==0||1/t==1/r)||t!=t&&r!=r)}catch{return!0}var t,r}function py(e){e()}function dy(e){return e}function my(){return[!1,py]}var fy=ue;function Xl(e,t){this.props=e,this.context=t}function Ln(e,t){function r(a){var s=this.props.ref;return s!=a.ref&&s&&(typeof s=="function"?s(null):s.current=null),t?!t(this.props,a)||s!=a.ref:Yl(this.props,a)}function n(a){return this.shouldComponentUpdate=r,Qr(e,a)}return n.displayName="Memo("+(e.displayName||e.name)+")",n.__f=n.prototype.isReactComponent=!0,n.type=e,n}(Xl.prototype=new Er).isPureReactComponent=!0,Xl.prototype.shouldComponentUpdate=function(e,t){return Yl(this.props,e)||Yl(this.state,t)};var ty=Pe.__b;Pe.__b=function(e){e.type&&e.type.__f&&e.ref&&(e.props.ref=e.ref,e.ref=null),ty&&ty(e)};var lC=typeof Symbol<"u"&&Symbol.for&&Symbol.for("react.forward_ref")||3911;function li(e){function t(r){var n=ly({},r);return delete n.ref,e(n,r.ref||null)}return t.$$typeof=lC,t.render=e,t.prototype.isReactComponent=t.__f=!0,t.displayName="ForwardRef("+(e.displayName||e.name)+")",t}var ry=function(e,t){return e==null?null:Xr(Xr(e).map(t))},cC={map:ry,forEach:ry,count:function(e){return e?Xr(e).length:0},only:function(e){var t=Xr(e);if(t.length!==1)throw"Children.only";return t[0]},toArray:Xr},pC=Pe.__e;Pe.__e=function(e,t,r,n){if(e.then){for(var a,s=t;s=s.__;)if((a=s.__c)&&a.__c)return t.__e==null&&(t.__e=r.__e,t.__k=r.__k||[]),a.__c(e,t)}pC(e,t,r,n)};var ny=Pe.unmount;function yy(e,t,r){return e&&(e.__c&&e.__c.__H&&(e.__c.__H.__.forEach(function(n){typeof n.__c=="function"&&n.__c()}),e.__c.__H=null),(e=ly({},e)).__c!=null&&(e.__c.__P===r&&(e.__c.__P=t),e.__c.__e=!0,e.__c=null),e.__k=e.__k&&e.__k.map(function(n){return yy(n,t,r)})),e}function gy(e,t,r){return e&&r&&(e.__v=null,e.__k=e.__k&&e.__k.map(function(n){return gy(n,t,r)}),e.__c&&e.__c.__P===t&&(e.__e&&r.appendChild(e.__e),e.__c.__e=!0,e.__c.__P=r)),e}function ui(){this.__u=0,this.o=null,this.__b=null}function hy(e){var t=e.__&&e.__.__c;return t&&t.__a&&t.__a(e)}function dC(e){var t,r,n,a=null;function s(i){if(t||(t=e()).then(function(u){u&&(a=u.default||u),n=!0},function(u){r=u,n=!0}),r)throw r;if(!n)throw t;return a?Qr(a,i):null}return s.displayName="Lazy",s.__f=!0,s}function Va(){this.i=null,this.l=null}Pe.unmount=function(e){var t=e.__c;t&&(t.__z=!0),t&&t.__R&&t.__R(),t&&32&e.__u&&(e.type=null),ny&&ny(e)},(ui.prototype=new Er).__c=function(e,t){var r=t.__c,n=this;n.o==null&&(n.o=[]),n.o.push(r);var a=hy(n.__v),s=!1,i=function(){s||n.__z||(s=!0,r.__R=null,a?a(l):l())};r.__R=i;var u=r.__P;r.__P=null;var l=function(){if(!--n.__u){if(n.state.__a){var c=n.state.__a;n.__v.__k[0]=gy(c,c.__c.__P,c.__c.__O)}var p;for(n.setState({__a:n.__b=null});p=n.o.pop();)p.__P=u,p.forceUpdate()}};n.__u++||32&t.__u||n.setState({__a:n.__b=n.__v.__k[0]}),e.then(i,i)},ui.prototype.componentWillUnmount=function(){this.o=[]},ui.prototype.render=function(e,t){if(this.__b){if(this.__v.__k){var r=document.createElement("div"),n=this.__v.__k[0].__c;this.__v.__k[0]=yy(this.__b,r,n.__O=n.__P)}this.__b=null}var a=t.__a&&Qr(O,null,e.fallback);return a&&(a.__u&=-33),[Qr(O,null,t.__a?null:e.children),a]};var oy=function(e,t,r){if(++r[1]===r[0]&&e.l.delete(t),e.props.revealOrder&&(e.props.revealOrder[0]!=="t"||!e.l.size))for(r=e.i;r;){for(;r.length>3;)r.pop()();if(r[1]<r[0])break;e.i=r=r[2]}};function mC(e){return this.getChildContext=function(){return e.context},e.children}function fC(e){var t=this,r=e.h;if(t.componentWillUnmount=function(){_n(null,t.v),t.v=null,t.h=null},t.h&&t.h!==r&&t.componentWillUnmount(),!t.v){for(var n=t.__v;n!==null&&!n.__m&&n.__!==null;)n=n.__;t.h=r,t.v={nodeType:1,parentNode:r,childNodes:[],__k:{__m:n.__m},contains:function(){return!0},namespaceURI:r.namespaceURI,insertBefore:function(a,s){this.childNodes.push(a),t.h.insertBefore(a,s)},removeChild:function(a){this.childNodes.splice(this.childNodes.indexOf(a)>>>1,1),t.h.removeChild(a)}}}_n(Qr(mC,{context:t.context},e.__v),t.v)}function Zl(e,t){var r=Qr(fC,{__v:e,h:t});return r.containerInfo=t,r}(Va.prototype=new Er).__a=function(e){var t=this,r=hy(t.__v),n=t.l.get(e);return n[0]++,function(a){var s=function(){t.props.revealOrder?(n.push(a),oy(t,e,n)):a()};r?r(s):s()}},Va.prototype.render=function(e){this.i=null,this.l=new Map;var t=Xr(e.children);e.revealOrder&&e.revealOrder[0]==="b"&&t.reverse();for(var r=t.length;r--;)this.l.set(t[r],this.i=[1,0,this.i]);return e.children},Va.prototype.componentDidUpdate=Va.prototype.componentDidMount=function(){var e=this;this.l.forEach(function(t,r){oy(e,r,t)})};var by=typeof Symbol<"u"&&Symbol.for&&Symbol.for("react.element")||60103,yC=/^(?:accent|alignment|arabic|baseline|cap|clip(?!PathU)|color|dominant|fill|flood|font|glyph(?!R)|horiz|image(!S)|letter|lighting|marker(?!H|W|U)|overline|paint|pointer|shape|stop|strikethrough|stroke|text(?!L)|transform|underline|unicode|units|v|vector|vert|word|writing|x(?!C))[A-Z]/,gC=/^on(Ani|Tra|Tou|BeforeInp|Compo)/,hC=/[A-Z0-9]/g,bC=typeof document<"u",SC=function(e){return(typeof Symbol<"u"&&typeof Symbol()=="symbol"?/fil|che|rad/:/fil|che|ra/).test(e)};function IC(e,t,r){return t.__k==null&&(t.textContent=""),_n(e,t),typeof r=="function"&&r(),e?e.__c:null}function CC(e,t,r){return fl(e,t),typeof r=="function"&&r(),e?e.__c:null}Er.prototype.isReactComponent=!0,["componentWillMount","componentWillReceiveProps","componentWillUpdate"].forEach(function(e){Object.defineProperty(Er.prototype,e,{configurable:!0,get:function(){return this["UNSAFE_"+e]},set:function(t){Object.defineProperty(this,e,{configurable:!0,writable:!0,value:t})}})});var ay=Pe.event;Pe.event=function(e){return ay&&(e=ay(e)),e.persist=function(){},e.isPropagationStopped=function(){return this.cancelBubble},e.isDefaultPrevented=function(){return this.defaultPrevented},e.nativeEvent=e};var Jl,wC={configurable:!0,get:function(){return this.class}},sy=Pe.vnode;Pe.vnode=function(e){typeof e.type=="string"&&(function(t){var r=t.props,n=t.type,a={},s=n.indexOf("-")==-1;for(var i in r){var u=r[i];if(!(i==="value"&&"defaultValue"in r&&u==null||bC&&i==="children"&&n==="noscript"||i==="class"||i==="className")){var l=i.toLowerCase();i==="defaultValue"&&"value"in r&&r.value==null?i="value":i==="download"&&u===!0?u="":l==="translate"&&u==="no"?u=!1:l[0]==="o"&&l[1]==="n"?l==="ondoubleclick"?i="ondblclick":l!=="onchange"||n!=="input"&&n!=="textarea"||SC(r.type)?l==="onfocus"?i="onfocusin":l==="onblur"?i="onfocusout":gC.test(i)&&(i=l):l=i="oninput":s&&yC.test(i)?i=i.replace(hC,"-$&").toLowerCase():u===null&&(u=void 0),l==="oninput"&&a[i=l]&&(i="oninputCapture"),a[i]=u}}n=="select"&&(a.multiple&&Array.isArray(a.value)&&(a.value=Xr(r.children).forEach(function(c){c.props.selected=a.value.indexOf(c.props.value)!=-1})),a.defaultValue!=null&&(a.value=Xr(r.children).forEach(function(c){c.props.selected=a.multiple?a.defaultValue.indexOf(c.props.value)!=-1:a.defaultValue==c.props.value}))),r.class&&!r.className?(a.class=r.class,Object.defineProperty(a,"className",wC)):r.className&&(a.class=a.className=r.className),t.props=a})(e),e.$$typeof=by,sy&&sy(e)};var iy=Pe.__r;Pe.__r=function(e){iy&&iy(e),Jl=e.__c};var uy=Pe.diffed;Pe.diffed=function(e){uy&&uy(e);var t=e.props,r=e.__e;r!=null&&e.type==="textarea"&&"value"in t&&t.value!==r.value&&(r.value=t.value==null?"":t.value),Jl=null};var xC={ReactCurrentDispatcher:{current:{readContext:function(e){return Jl.__n[e.__c].props.value},useCallback:cn,useContext:Ve,useDebugValue:hl,useDeferredValue:dy,useEffect:ct,useId:vr,useImperativeHandle:va,useInsertionEffect:fy,useLayoutEffect:ue,useMemo:at,useReducer:As,useRef:ee,useState:V,useSyncExternalStore:cy,useTransition:my}}};function vC(e){return Qr.bind(null,e)}function ci(e){return!!e&&e.$$typeof===by}function PC(e){return ci(e)&&e.type===O}function DC(e){return!!e&&typeof e.displayName=="string"&&e.displayName.indexOf("Memo(")==0}function AC(e){return ci(e)?Md.apply(null,arguments):e}function TC(e){return!!e.__k&&(_n(null,e),!0)}function _C(e){return e&&(e.base||e.nodeType===1&&e)||null}var EC=function(e,t){return e(t)},Qo=function(e,t){var r,n=Pe.debounceRendering;Pe.debounceRendering=function(s){r=s};try{var a=e(t);return r&&r(),a}finally{Pe.debounceRendering=n}},RC=ci,ne={useState:V,useId:vr,useReducer:As,useEffect:ct,useLayoutEffect:ue,useInsertionEffect:fy,useTransition:my,useDeferredValue:dy,useSyncExternalStore:cy,startTransition:py,useRef:ee,useImperativeHandle:va,useMemo:at,useCallback:cn,useContext:Ve,useDebugValue:hl,version:"18.3.1",Children:cC,render:IC,hydrate:CC,unmountComponentAtNode:TC,createPortal:Zl,createElement:Qr,createContext:Ye,createFactory:vC,cloneElement:AC,createRef:pl,Fragment:O,isValidElement:ci,isElement:RC,isFragment:PC,isMemo:DC,findDOMNode:_C,Component:Er,PureComponent:Xl,memo:Ln,forwardRef:li,flushSync:Qo,unstable_batchedUpdates:EC,StrictMode:O,Suspense:ui,SuspenseList:Va,lazy:dC,__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED:xC};var MC="No answer came, so it may or may not have been done. What you entered is kept: try again.";function Pt(){let{scope:e}=Ft(),t=Pa(),r=ee(),[{busy:n,failure:a},s]=V({busy:!1}),i=async l=>{if(r.current)return;let{signal:c}=r.current=new AbortController;s({busy:!0});let p=await l({scope:e,signal:c}).then(()=>{},d=>He.of(c.aborted?MC:d));t.invalidateQueries(),r.current=void 0,s({busy:!1,failure:p})},u=()=>s(l=>l.failure?{busy:l.busy}:l);return{busy:n,slow:Ea(n),failure:a,run:i,giveUp:()=>r.current?.abort(),clear:u}}function Ur({title:e,onClose:t,children:r}){let n=ee(null),a=vr();return ue(()=>{let s=n.current;return s.showModal(),()=>s.close()},[]),Zl(o("dialog",{ref:n,class:"card dialog","aria-labelledby":a,onClose:()=>t?t():n.current?.showModal(),children:[o("h2",{id:a,children:e}),r]}),document.body)}function gt(e){let{title:t,button:r,otherwise:n="Cancel",act:a,onClose:s,children:i}=e,u=Pt();return o(Ur,{title:t,onClose:s,children:o("form",{class:"stack",onSubmit:c=>{c.preventDefault(),u.run(async p=>await a(p)!==!1&&s())},children:[i,o(vt,{action:u}),o("div",{class:"actions",children:[o("button",{class:"button primary","aria-disabled":u.busy,children:r}),o("button",{class:"button",type:"button",onClick:s,children:n})]})]})})}function Re(e){let[t,r]=V(!1);return o(O,{children:[o("button",{type:"button",class:e.class??"button","aria-label":e.name,"aria-haspopup":"dialog",onClick:()=>r(!0),children:e.label}),t&&e.children(()=>r(!1))]})}function $o({onMade:e,onClose:t}){let[r,n]=V(""),a=ee(new Set).current;return o(gt,{title:"Start a draft",button:"Start the draft",act:async i=>{let u=a.has(r)?(await M(ti,{},Ze(i))).open.nodes:[];a.add(r);let l=u.find(c=>c.name===r.trim());e((l??(await M(Gf,{name:r},Ze(i))).createDraft).id)},onClose:t,children:[o("p",{children:"A draft gathers changes while the live prices stay as they are. Publish it at once, or on a date."}),o(It,{label:"What is it for?",children:o("input",{required:!0,maxLength:200,placeholder:"Next year's prices",value:r,onInput:i=>n(i.currentTarget.value)})})]})}var Sy=(e,t)=>`${e??"live"}.${t}`;function yn(){let{draft:e}=$();return t=>Sy(e?.id,t)}var Iy=e=>_a().find(t=>t.startsWith(en+e))?.slice((en+e).length),Cy=new EventTarget;function ec(e){Cy.dispatchEvent(new CustomEvent("switch",{detail:e,cancelable:!0}))&&Ae({draft:e})}function Yt(e){try{return JSON.parse(Ro(en+e))}catch{return}}var ur=(e,t)=>oo(en+e,t===void 0?"":JSON.stringify(t));function pi(e,t){let r=ee(t);r.current=t,ue(()=>{let n=({key:a})=>a===en+e&&r.current(Yt(e));return addEventListener("storage",n),()=>removeEventListener("storage",n)},[e])}function Vn(e){let{name:t,within:r=[],onDiscard:n}=e,a=yn(),[s,i]=V();if(ue(()=>{let d=new AbortController,m=y=>{let h=y.target.closest("a[href^='#']");!h||h.hash===location.hash||y.ctrlKey||y.metaKey||y.shiftKey||r.some(C=>h.hash.split("?")[0]===`#/${C}`)||(y.preventDefault(),i({hash:h.hash}))},f=y=>{let h=y.detail??void 0;y.preventDefault(),i({hash:ql({draft:h}),nameThere:Sy(h,t)})};return addEventListener("click",m,{signal:d.signal}),addEventListener("beforeunload",y=>y.preventDefault(),{signal:d.signal}),t&&Cy.addEventListener("switch",f,{signal:d.signal}),()=>d.abort()},[t]),!s)return null;let{hash:u,nameThere:l}=s,c=d=>{i(void 0),location.hash=u,d?.()},p=()=>{ur(l,Yt(a(t))),c(n)};return o(Ur,{title:"You have changes that are not saved",onClose:()=>i(void 0),children:[o("p",{children:"This browser can keep them until you come back."}),o("div",{class:"actions",children:[o("button",{class:"button primary",onClick:()=>i(void 0),children:"Stay"}),l&&!Yt(l)&&o("button",{class:"button",onClick:p,children:"Take them along"}),o("button",{class:"button",onClick:()=>c(),children:"Leave, and keep them"}),o("button",{class:"button",onClick:()=>c(n),children:"Discard them"})]})]})}var wy="new";function xy({route:e,alwaysLive:t}){let{admin:r,draft:n,pastAt:a,missed:s,format:i}=$();return a?o("section",{class:"mode past","aria-label":"Mode",children:[o("strong",{children:"As it was"}),o("span",{children:["Prices after the change of ",i.fullDateTime(a),"."]}),o("a",{href:X(e.view,{...e.params,asOf:void 0}),children:"Show today's"})]}):!r&&!s?null:o("section",{class:n?"mode draft":"mode","aria-label":"Mode",children:[o("strong",{children:n?"Draft":"Live"}),r&&o(kC,{}),o("span",{role:s?"alert":void 0,children:s==="past"?"The history no longer has the link's moment, so these are today's prices.":s?r?"The link's draft is over, so changes now count at once.":"The link's draft needs an admin key.":n?t?"This screen is about the live prices, not the draft.":n.status!=="SCHEDULED"?"Nothing counts until you publish it.":`Goes live ${i.fullDateTime(n.publishAt)}. To change it, take it off the schedule.`:"Saved changes count at once."}),n&&e.view!=="review"&&o("a",{href:X("review",{id:n.id}),children:"Review and publish"})]})}function kC(){let{draft:e}=$(),[t,r]=V(!1),{data:n,retry:a}=ce("unfinished drafts",null,l=>M(ti,{},Ze(l))),s=n?[...n.open.nodes,...n.failed.nodes,...n.scheduled.nodes]:[],i=e&&!s.some(({id:l})=>l===e.id)?[e,...s]:s,u=l=>{let c=l.value;l.value=e?.id??"",c===wy?r(!0):ec(c||void 0)};return o(O,{children:[o("select",{"aria-label":"Work in",value:e?.id??"",onFocus:a,onInput:l=>u(l.currentTarget),children:[o("option",{value:"",children:"Live prices"}),i.map(({id:l,name:c})=>o("option",{value:l,children:c},l)),o("option",{value:wy,children:"Start a draft\u2026"})]}),t&&o($o,{onClose:()=>r(!1),onMade:ec})]})}var et=e=>t=>{t.detail<2&&e()};var tc=3,vy=new EventTarget,rc;function Dt(e){rc=e,vy.dispatchEvent(new Event("told"))}Mo(()=>Dt());async function nc(e,t,r=!1){let{undoRevision:n}=await M(Bf,{number:e},Ze(t));Dt(n?{text:r?"Done again.":"Undone.",revision:n,isUndo:!r}:{text:"There was nothing left to undo."})}function Py(){let{draft:e,withAmounts:t}=$(),r=Pt(),[n,a]=V(rc);ue(()=>{let l=()=>(a(rc),r.clear()),c=new AbortController;return vy.addEventListener("told",l,{signal:c.signal}),addEventListener("click",({target:p})=>p.closest("a")&&Dt(),{signal:c.signal}),()=>c.abort()},[]);let{text:s,revision:i,warnings:u=[]}=n??{};return o("section",{class:"notices","aria-label":"Notice","aria-live":"polite",children:n&&o("div",{class:"card",children:[o("div",{class:"actions",children:[o("strong",{children:[s," ",e&&i===null&&`It is in the draft \u201C${e.name}\u201D.`]}),i&&o("button",{class:"button",onClick:et(()=>r.run(l=>nc(i.number,l,n.isUndo))),children:n.isUndo?"Redo":"Undo"}),o("button",{class:"remove","aria-label":"Dismiss",onClick:()=>Dt(),children:"\xD7"})]}),u.slice(0,tc).map(l=>o("p",{class:"note",children:t(Ut(l))})),u.length>tc&&o("p",{class:"note",children:["And ",u.length-tc," more such warnings."]}),o(vt,{action:r})]})})}var Wo=e=>e.type==="checkbox",bi=e=>e.type==="file",io=e=>e instanceof Date,wt=e=>e==null,Sc=e=>typeof e=="object",Xe=e=>!wt(e)&&!Array.isArray(e)&&Sc(e)&&!io(e),dc=e=>Xe(e)&&e.target?Wo(e.target)?e.target.checked:bi(e.target)?e.target.files:e.target.value:e,OC=/[.[\]'"]/,Ho=e=>e.split(OC).filter(Boolean);function FC(e,t){let r=Ho(t),n=e._formValues,a=e._defaultValues;for(let s=0;s<r.length-1;s++){let i=r[s];if(n=n==null?n:n[i],a=a==null?a:a[i],n===null||a===null)return null}}var Uy=(e,t)=>t.split(".").some((r,n,a)=>!isNaN(Number(r))&&e.has(a.slice(0,n).join("."))),qy=e=>typeof FileList<"u"&&e instanceof FileList,Ic=typeof window<"u"&&typeof window.HTMLElement<"u"&&typeof document<"u";function Ee(e){if(e===null||typeof e!="object")return e;if(e instanceof Date)return new Date(e);if(Ic&&(typeof Blob<"u"&&e instanceof Blob||qy(e)))return e;let t=Array.isArray(e),r=Object.getPrototypeOf(e);if(!t&&r&&r.constructor!==Object)return e;let n=t?new Array(e.length):Object.create(r);for(let a of Object.keys(e))n[a]=Ee(e[a]);return n}var tn={BLUR:"blur",FOCUS_OUT:"focusout",CHANGE:"change",SUBMIT:"submit",TRIGGER:"trigger",VALID:"valid"},Pr={onBlur:"onBlur",onChange:"onChange",onSubmit:"onSubmit",onTouched:"onTouched",all:"all"},Xt={max:"max",min:"min",maxLength:"maxLength",minLength:"minLength",pattern:"pattern",required:"required",validate:"validate"},LC=[Xt.required,Xt.min,Xt.max,Xt.minLength,Xt.maxLength,Xt.pattern,Xt.validate,"deps"],Bo="form",Qa="root",Cc=["__proto__","constructor","prototype"],VC=/^\w*$/,$a=e=>VC.test(e),De=e=>e===void 0,B=(e,t,r)=>{if(!t||!Xe(e))return r;let n=$a(t)?[t]:Ho(t);if(n.some(s=>Cc.includes(s)))return r;let a=n.reduce((s,i)=>wt(s)?void 0:s[i],e);return De(a)||a===e?De(e[t])?r:e[t]:a},lr=e=>typeof e=="boolean",Rt=e=>typeof e=="function",Qe=(e,t,r)=>{let n=-1,a=$a(t)?[t]:Ho(t),s=a.length,i=s-1;for(;++n<s;){let u=a[n],l=r;if(n!==i){let c=e[u];l=Xe(c)||Array.isArray(c)?c:isNaN(+a[n+1])?{}:[]}if(Cc.includes(u))return;e[u]=l,e=e[u]}},wc=ne.createContext(null);wc.displayName="HookFormControlContext";var Si=()=>ne.useContext(wc),By=(e,t,r,n=!0)=>{let a={};for(let s in e)Object.defineProperty(a,s,{get:()=>{let i=s;return t._proxyFormState[i]!==Pr.all&&(t._proxyFormState[i]=!n||Pr.all),r&&(r[i]=!0),e[i]}});return a},Ii=typeof window<"u"?ne.useLayoutEffect:ne.useEffect,NC=e=>{let t=e.constructor&&e.constructor.prototype;return Xe(t)&&t.hasOwnProperty("isPrototypeOf")},mc=e=>wt(e)||!Sc(e),Dy=(e,t)=>t.length===0&&!Array.isArray(e)&&Object.getPrototypeOf(e)!==null&&!NC(e);function Vt(e,t,r=!1,n=new WeakMap){if(e===t)return!0;if(mc(e)||mc(t))return Object.is(e,t);if(io(e)&&io(t))return Object.is(e.getTime(),t.getTime());if(Array.isArray(e)&&Array.isArray(t)&&e.length!==t.length)return!1;let a=Object.keys(e),s=Object.keys(t);if(a.length!==s.length)return!1;if(Dy(e,a)||Dy(t,s))return Object.is(e,t);if(!a.length&&Array.isArray(e)!==Array.isArray(t))return!1;let i=n.get(e);if(i&&i.has(t))return!0;if(i)i.add(t);else{let u=new WeakSet;u.add(t),n.set(e,u)}for(let u of a){let l=e[u];if(!Object.prototype.hasOwnProperty.call(t,u))return!1;if(!r||u!=="ref"){let c=t[u];if(io(l)&&io(c)||(Xe(l)||Array.isArray(l))&&(Xe(c)||Array.isArray(c))?!Vt(l,c,r,n):!Object.is(l,c))return!1}}return!0}var Gy=({defaultValues:e,...t})=>({...Ee(t),defaultValues:e});function Ci(e,t=Ee){let r=ne.useRef(!1),n=ne.useRef(!1),a=ne.useRef(void 0),s=ne.useRef(0);s.current++,!n.current&&e&&(n.current=!0,a.current=t(e()));let i=ne.useCallback((l,c,p)=>{if(l&&(r.current||n.current&&s.current>1)){let d=c();Vt(a.current,d)||p(d)}r.current=!0},[]),u=ne.useCallback((l,c)=>{l&&(a.current=t(c()))},[t]);return{resyncIfNeeded:i,snapshot:u}}function QC(e){let t=Si(),{control:r=t,disabled:n,name:a,exact:s}=e||{},i=()=>({...r._formState,defaultValues:r._defaultValues}),[u,l]=ne.useState(i),c=ne.useRef({isDirty:!1,isLoading:!1,dirtyFields:!1,touchedFields:!1,validatingFields:!1,isValidating:!1,isValid:!1,errors:!1}),{resyncIfNeeded:p,snapshot:d}=Ci(i,Gy);return Ii(()=>{p(!n,i,l);let m=r._subscribe({name:a,formState:c.current,exact:s,callback:f=>{!n&&l({...r._formState,...f,defaultValues:r._defaultValues})}});return()=>{m(),d(!n,i)}},[r,a,n,s,p,d]),ne.useEffect(()=>{c.current.isValid&&r._setValid(!0)},[r]),ne.useMemo(()=>By(u,r,c.current,!1),[u,r])}var Nt=e=>typeof e=="string",fc=(e,t,r,n,a)=>Nt(e)?(n&&t.watch.add(e),B(r,e,a)):Array.isArray(e)?e.map(s=>(n&&t.watch.add(s),B(r,s,B(a,s)))):(n&&(t.watchAll=!0),r);function $C(e){let t=Si(),{control:r=t,name:n,defaultValue:a,disabled:s,exact:i,compute:u}=e||{},l=ne.useRef(a),c=ne.useRef(u),p=ne.useRef(r),d=ne.useRef(n);c.current=u;let m=()=>{let R=r._getWatch(n,l.current);return c.current?c.current(R):R},[f,y]=ne.useState(m),h=ne.useRef(f),C=ne.useCallback(R=>{let N=fc(n,r._names,R||r._formValues,!1,l.current);return c.current?c.current(N):N},[r._formValues,r._names,n]),w=ne.useCallback(R=>{if(!s){let N=fc(n,r._names,R||r._formValues,!1,l.current);if(c.current){let j=c.current(N);Vt(j,h.current)||(y(()=>j),h.current=j)}else y(()=>N),h.current=N}},[r._formValues,r._names,s,n]),{resyncIfNeeded:D,snapshot:I}=Ci(m),v=ne.useRef(w);v.current=w;let T=ne.useRef(C);T.current=C,Ii(()=>{p.current!==r||!Vt(d.current,n)?(p.current=r,d.current=n,v.current()):D(!s,()=>T.current(),N=>{let j=Ee(N);y(()=>j),h.current=j});let R=r._subscribe({name:n,formState:{values:!0},exact:i,callback:N=>{v.current(N.values)}});return()=>{R(),I(!s,()=>c.current?h.current:T.current())}},[r,i,n,s,D,I]),ne.useEffect(()=>r._removeUnmounted());let b=p.current!==r,g=d.current,x=ne.useMemo(()=>!b&&!Vt(g,n),[b,n,g]);return(b||x)&&(l.current=a),!s&&(b||x)?C():f}function Wy(e){let t=Si(),{name:r,disabled:n,control:a=t,shouldUnregister:s,defaultValue:i,exact:u=!0}=e,l=Uy(a._names.array,r),c=ne.useMemo(()=>{let b=B(a._formValues,r,B(a._defaultValues,r,i));return De(b)?FC(a,r):b},[a,r,i]),p=$C({control:a,name:r,defaultValue:c,exact:u}),d=QC({control:a,name:r,exact:u}),m=ne.useRef(e),f=ne.useRef(s),y=ne.useRef(null),h=ne.useRef(void 0),C=ne.useRef(a.register(r,{...e.rules,value:h.current===r&&!B(a._fields,r)?void 0:p,...lr(e.disabled)?{disabled:e.disabled}:{}}));h.current=r,m.current=e;let w=ne.useMemo(()=>Object.defineProperties({},{invalid:{enumerable:!0,get:()=>!!B(d.errors,r)},isDirty:{enumerable:!0,get:()=>!!B(d.dirtyFields,r)},isTouched:{enumerable:!0,get:()=>!!B(d.touchedFields,r)},isValidating:{enumerable:!0,get:()=>!!B(d.validatingFields,r)},error:{enumerable:!0,get:()=>B(d.errors,r)}}),[d,r]),D=ne.useCallback(b=>{let g=dc(b);return B(a._fields,r)||(C.current=a.register(r,{...m.current.rules,value:g})),C.current.onChange({target:{value:dc(b),name:r},type:tn.CHANGE})},[r,a]),I=ne.useCallback(()=>{let b=B(a._formValues,r);return B(a._fields,r)||(C.current=a.register(r,{...m.current.rules,value:b})),C.current.onBlur({target:{value:b,name:r},type:tn.BLUR})},[r,a]),v=ne.useCallback(b=>{b&&(y.current={focus:()=>Rt(b.focus)&&b.focus(),select:()=>Rt(b.select)&&b.select(),setCustomValidity:x=>Rt(b.setCustomValidity)&&b.setCustomValidity(x),reportValidity:()=>Rt(b.reportValidity)&&b.reportValidity()});let g=B(a._fields,r);g&&g._f&&b&&(g._f.ref=y.current,g._f._c=!0)},[a._fields,r]),T=ne.useMemo(()=>({name:r,value:p,...lr(n)||d.disabled?{disabled:d.disabled||n}:{},onChange:D,onBlur:I,ref:v}),[r,n,d.disabled,D,I,v,p]);return ne.useEffect(()=>{if(f.current=s,a._options.shouldUnregister||s){let b=Ee(B(s?a._defaultValues:a._options.values||a._defaultValues,r,B(a._options.defaultValues,r,m.current.defaultValue)));Qe(a._defaultValues,r,b),De(B(a._formValues,r))&&(Qe(a._formValues,r,b),a._subjects.state.next({isDirty:a._getDirty()}))}else!l&&!De(m.current.defaultValue)&&De(B(a._defaultValues,r))&&(Qe(a._defaultValues,r,Ee(m.current.defaultValue)),a._subjects.state.next({defaultValues:a._defaultValues}))},[a,r,l,s]),ne.useEffect(()=>{C.current=a.register(r,{...m.current.rules,...lr(m.current.disabled)?{disabled:m.current.disabled}:{}});let b=(g,x)=>{let E=B(a._fields,g);E&&E._f&&(E._f.mount=x,E._f._c=x)};if(b(r,!0),!l&&a.register(r,{...m.current.rules,...lr(m.current.disabled)?{disabled:m.current.disabled}:{}}),y.current){let g=B(a._fields,r);g&&g._f&&(g._f.ref=y.current)}return()=>{let g=a._options.shouldUnregister||f.current;(l?g&&!a._state.action:g)?a.unregister(r):b(r,!1)}},[r,a,l]),ne.useEffect(()=>{a._setDisabledField({disabled:n,name:r})},[n,r,a]),ne.useMemo(()=>({field:T,formState:d,fieldState:w}),[T,d,w])}var Nn=()=>typeof crypto<"u"&&crypto.randomUUID?crypto.randomUUID():"xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g,e=>{let t=Math.random()*16|0;return(e==="x"?t:t&3|8).toString(16)}),oc=(e,t,r={})=>r.shouldFocus||De(r.shouldFocus)?r.focusName||`${e}.${De(r.focusIndex)?t:r.focusIndex}.`:"",Go=e=>({isOnSubmit:!e||e===Pr.onSubmit,isOnBlur:e===Pr.onBlur,isOnChange:e===Pr.onChange,isOnAll:e===Pr.all,isOnTouch:e===Pr.onTouched}),mi=(e,t,r)=>{if(r)return!1;if(t.watchAll||t.watch.has(e))return!0;for(let n of t.watch)if(e.startsWith(n)&&e.charAt(n.length)==="."||n.startsWith(e)&&n.charAt(e.length)===".")return!0;return!1},Qn=(e,t,r)=>{var n;for(let a of r||Object.keys(e)){if(a==="_f")continue;let s=r?B(e,a):e[a];if(s){let{_f:i}=s;if(i){let u=(n=i.refs)===null||n===void 0?void 0:n.find(l=>!l.disabled);if(u&&t(u,i.name,i))return!0;if(i.ref&&t(i.ref,i.name,i))return!0;if(Qn(s,t))return!0}else if((Xe(s)||Array.isArray(s))&&Qn(s,t))return!0}}},yi=(e,t,r)=>{let n=B(e,r),a=Array.isArray(n)?n:[];return Qe(a,Qa,B(t[r],Qa,t[r])),Qe(e,r,a),e},Ct=e=>Xe(e)&&!Object.keys(e).length,gi=e=>{if(!Ic)return!1;let t=e?e.ownerDocument:0;return e instanceof(t&&t.defaultView?t.defaultView.HTMLElement:HTMLElement)},wi=e=>e.type==="radio",hi=e=>e instanceof RegExp,UC=(e,t,r,n,a)=>t?{...r[e],types:{...r[e]&&r[e].types?r[e].types:{},[n]:a||!0}}:{},Ay={value:!1,isValid:!1},Ty={value:!0,isValid:!0},Hy=e=>{if(!Array.isArray(e))return Ay;if(e.length>1){let r=e.filter(n=>n&&n.checked&&!n.disabled).map(n=>n.value);return{value:r,isValid:!!r.length}}let t=e[0];return!t||!t.checked||t.disabled?Ay:!t.attributes||!("value"in t.attributes)||De(t.value)||t.value===""?Ty:{value:t.value,isValid:!0}},_y={isValid:!1,value:null},Ky=e=>Array.isArray(e)?e.reduce((t,r)=>r&&r.checked&&!r.disabled?{isValid:!0,value:r.value}:t,_y):_y;function Ey(e,t,r="validate"){if(Nt(e)||Array.isArray(e)&&e.length&&e.every(Nt)||lr(e)&&!e)return{type:r,message:Nt(e)?e:"",ref:t}}var Uo=e=>Xe(e)&&!hi(e)?e:{value:e,message:""},yc=async(e,t,r,n,a,s)=>{let{ref:i,refs:u,required:l,maxLength:c,minLength:p,min:d,max:m,pattern:f,validate:y,name:h,valueAsNumber:C,mount:w,_c:D}=e._f,I=B(r,h);if(!w||t.has(h))return{};let v=u?u[0]:i,T=F=>{if(a&&Rt(v.reportValidity)){let L=u?.find(z=>!z.disabled&&Rt(z.reportValidity))||v,Z=lr(F)?"":F||"";u?u.forEach(z=>Rt(z.setCustomValidity)&&z.setCustomValidity(Z)):v.setCustomValidity(Z),L.reportValidity()}},b={},g=!D&&wi(i),x=!D&&Wo(i),E=g||x,R=(C||bi(i))&&De(i.value)&&De(I)||gi(i)&&i.value===""&&!D||I===""||(Array.isArray(I)||qy(I))&&!I.length,N=UC.bind(null,h,n,b),j=(F,L,Z,z=Xt.maxLength,U=Xt.minLength)=>{let Y=F?L:Z;b[h]={type:F?z:U,message:Y,ref:i,...N(F?z:U,Y)}};if(s?!Array.isArray(I)||!I.length:l&&(!E&&(R||wt(I))||lr(I)&&!I||x&&!Hy(u).isValid||g&&!Ky(u).isValid)){let{value:F,message:L}=Nt(l)?{value:!!l,message:l}:Uo(l);if(F&&(b[h]={type:Xt.required,message:L,ref:v,...N(Xt.required,L)},!n))return T(L),b}if(!R&&(!wt(d)||!wt(m))){let F,L,Z=Uo(m),z=Uo(d);if(!wt(I)&&!io(I)&&!isNaN(I)){let U=!D&&i.valueAsNumber||I&&+I;wt(Z.value)||(F=U>Z.value),wt(z.value)||(L=U<z.value)}else{let U=!D&&i.valueAsDate||new Date(I),Y=Me=>new Date(new Date().toDateString()+" "+Me),ie=i.type=="time",oe=i.type=="week";Nt(Z.value)&&I&&(F=ie?Y(I)>Y(Z.value):oe?I>Z.value:U>new Date(Z.value)),Nt(z.value)&&I&&(L=ie?Y(I)<Y(z.value):oe?I<z.value:U<new Date(z.value)),ie&&Nt(Z.value)&&Nt(z.value)&&Y(z.value)>Y(Z.value)&&(F=F&&L,L=!1)}if((F||L)&&(j(!!F,Z.message,z.message,Xt.max,Xt.min),!n))return T(b[h].message),b}if((!wt(c)||!wt(p))&&!R&&(Nt(I)||s&&Array.isArray(I))){let F=Uo(c),L=Uo(p),Z=!wt(F.value)&&I.length>+F.value,z=!wt(L.value)&&I.length<+L.value;if((Z||z)&&(j(Z,F.message,L.message),!n))return T(b[h].message),b}if(f&&!R&&Nt(I)){let{value:F,message:L}=Uo(f);if(hi(F)&&!I.match(F)&&(b[h]={type:Xt.pattern,message:L,ref:i,...N(Xt.pattern,L)},!n))return T(L),b}if(y){if(Rt(y)){let F=await y(I,r),L=Ey(F,v);if(L&&(b[h]={...L,...N(Xt.validate,L.message)},!n))return T(L.message),b}else if(Xe(y)){let F={};for(let L in y){if(!Ct(F)&&!n)break;let Z=Ey(await y[L](I,r),v,L);Z&&(F={...Z,...N(L,Z.message)},n||T(Z.message),n&&(b[h]=F))}if(!Ct(F)&&(b[h]={ref:v,...F},!n))return b}}let Q=b[h];return T(Q?Q.message:!0),b},br=e=>Array.isArray(e)?e:[e],ac=(e,t)=>[...e,...br(t)],di=e=>Array.isArray(e)?e.map(()=>{}):void 0;function sc(e,t,r){return[...e.slice(0,t),...br(r),...e.slice(t)]}var jy=e=>!!e.focus&&!e.disabled&&e.type!=="hidden",ic=(e,t,r)=>Array.isArray(e)?(De(e[r])&&(e[r]=void 0),e.splice(r,0,e.splice(t,1)[0]),e):[],uc=(e,t)=>[...br(t),...br(e)],xc=e=>Array.isArray(e)?e.filter(Boolean):[];function qC(e,t){let r=0,n=[...e];for(let a of t)n.splice(a-r,1),r++;return xc(n).length?n:[]}var lc=(e,t)=>De(t)?[]:qC(e,[...new Set(br(t))].sort((r,n)=>r-n)),cc=(e,t,r)=>{[e[t],e[r]]=[e[r],e[t]]};function BC(e,t){let r=t.length-1,n=0;for(;n<r;){if(wt(e)){e=void 0;break}e=e[t[n]],n++}return e}function GC(e){for(let t in e)if(e.hasOwnProperty(t)&&!De(e[t]))return!1;return!0}function ht(e,t){if(!Xe(e)&&!Array.isArray(e))return e;if(Nt(t)&&Object.prototype.hasOwnProperty.call(e,t))return delete e[t],e;let r=Array.isArray(t)?t:$a(t)?[t]:Ho(t);if(r.some(i=>Cc.includes(String(i))))return e;let n=r.length===1?e:BC(e,r),a=r.length-1,s=r[a];return n&&(Xe(n)||Array.isArray(n))&&delete n[s],a!==0&&(Xe(n)&&Ct(n)||Array.isArray(n)&&GC(n))&&ht(e,r.slice(0,-1)),e}var Ry=(e,t,r)=>(e[t]=r,e);function xi(e){let t=Si(),{control:r=t,name:n,keyName:a="id",disabled:s,shouldUnregister:i,rules:u}=e,l=()=>r._getFieldArray(n),[c,p]=ne.useState(l),d=ne.useRef(r._getFieldArray(n).map(Nn)),m=ne.useRef(!1),f=ne.useRef(new Set),y=()=>{let Q=Nn();return f.current.add(Q),Q},{resyncIfNeeded:h,snapshot:C}=Ci(l),w=ne.useRef(r),D=ne.useRef(n),I=ne.useRef({control:r,name:n,rules:u});s||r._names.array.add(n),ne.useMemo(()=>{!s&&c&&((u||I.current.rules&&I.current.control===r&&I.current.name===n)&&r.register(n,u),I.current={control:r,name:n,rules:u})},[r,n,c,u,s]),Ii(()=>{if(s)return;if(w.current===r&&D.current===n)h(!0,l,F=>{p(F),d.current=F.map(Nn)});else{w.current=r,D.current=n;let F=l();Vt(c,F)||(p(F),d.current=F.map(Nn)),C(!0,l)}let Q=r._subjects.array.subscribe({next:({values:F,name:L})=>{if(L===n||!L){let Z=B(F,n);Array.isArray(Z)?(p(Z),d.current=Z.map(Nn)):(p([]),d.current=[])}}}).unsubscribe;return()=>{Q(),C(!0,l)}},[r,n,s,h,C]);let v=ne.useCallback(Q=>{m.current=!0,r._setFieldArray(n,Q)},[r,n]),T=(Q,F)=>{if(s)return;let L=br(Ee(Q)),Z=ac(r._getFieldArray(n),L);r._names.focus=oc(n,Z.length-1,F),d.current=ac(d.current,L.map(y)),v(Z),p(Z),r._setFieldArray(n,Z,ac,{argA:di(Q)})},b=(Q,F)=>{if(s)return;let L=br(Ee(Q)),Z=uc(r._getFieldArray(n),L);r._names.focus=oc(n,0,F),d.current=uc(d.current,L.map(y)),v(Z),p(Z),r._setFieldArray(n,Z,uc,{argA:di(Q)})},g=Q=>{if(s)return;let F=r._getFieldArray(n),L=De(Q)?void 0:br(Q).map(z=>z<0?Math.max(0,F.length+z):z),Z=lc(F,L);d.current=lc(d.current,L),v(Z),p(Z),r._setFieldArray(n,Z,lc,{argA:L})},x=(Q,F,L)=>{if(s)return;let Z=br(Ee(F)),z=sc(r._getFieldArray(n),Q,Z);r._names.focus=oc(n,Q,L),d.current=sc(d.current,Q,Z.map(y)),v(z),p(z),r._setFieldArray(n,z,sc,{argA:Q,argB:di(F)})},E=(Q,F)=>{if(s)return;let L=r._getFieldArray(n);cc(L,Q,F),cc(d.current,Q,F),v(L),p(L),r._setFieldArray(n,L,cc,{argA:Q,argB:F},!1)},R=(Q,F)=>{if(s)return;let L=r._getFieldArray(n);ic(L,Q,F),ic(d.current,Q,F),v(L),p(L),r._setFieldArray(n,L,ic,{argA:Q,argB:F},!1)},N=(Q,F)=>{if(s)return;let L=Ee(F),Z=Ry(r._getFieldArray(n),Q,L);d.current=[...Z].map((z,U)=>!z||U===Q?Nn():d.current[U]),v(Z),p([...Z]),r._setFieldArray(n,Z,Ry,{argA:Q,argB:di(F)})},j=Q=>{if(s)return;let F=br(Ee(Q));d.current=F.map(Nn),v([...F]),p([...F]),r._setFieldArray(n,[...F],L=>Array.isArray(L)?L.slice(0,F.length):L,{})};return ne.useEffect(()=>{if(s){r._state.actionArrayLengths.delete(n);return}r._state.action=!1,r._state.actionArrayLengths.delete(n);let Q=f.current;f.current=new Set,mi(n,r._names)&&r._subjects.state.next({...r._formState});let F=Go(r._options.mode),L=Go(r._options.reValidateMode);if(m.current&&(!F.isOnSubmit||r._formState.isSubmitted)&&!(r._formState.isSubmitted&&L.isOnSubmit)&&(!F.isOnBlur||r._formState.isSubmitted&&L.isOnChange)){let Z=B(r._formValues,n),z=r._state.fieldArrayVersion,U=()=>Z!==B(r._formValues,n)||z!==r._state.fieldArrayVersion;if(r._options.resolver)r._runSchema([n]).then(Y=>{if(r._updateIsValidating([n]),U())return;let ie=B(r._formState.errors,n),oe=Ee(B(Y.errors,n));if(oe)for(let Ie of Object.keys(oe))!Number.isNaN(+Ie)&&Q.has(d.current[+Ie])&&!(ie&&ie[Ie])&&delete oe[Ie];let Me=oe&&Object.keys(oe).length?oe:void 0;Vt(ie,Me,!0)||(Me?Xe(Me)&&!Object.keys(Me).some(Ie=>!Number.isNaN(+Ie))?yi(r._formState.errors,{[n]:Me},n):Qe(r._formState.errors,n,Me):ht(r._formState.errors,n),r._formState.errors={...r._formState.errors},r._subjects.state.next({errors:r._formState.errors}))});else{let Y=B(r._fields,n);Y&&Y._f&&yc(Y,r._names.disabled,r._formValues,r._options.criteriaMode===Pr.all,r._options.shouldUseNativeValidation,!0).then(ie=>{if(!U())if(!Ct(ie))yi(r._formState.errors,ie,n),r._formState.errors={...r._formState.errors},r._subjects.state.next({errors:r._formState.errors});else{let oe=B(r._formState.errors,n);oe&&oe[Qa]&&(ht(r._formState.errors,`${n}.${Qa}`),r._formState.errors={...r._formState.errors},r._subjects.state.next({errors:r._formState.errors}))}})}}m.current&&r._subjects.state.next({name:n,values:Ee(r._formValues)}),r._names.focus&&Qn(r._fields,(Z,z)=>{if(r._names.focus&&z.startsWith(r._names.focus)&&jy(Z))return Z.focus(),1}),r._names.focus="",r._setValid(),m.current=!1},[c,n,r,s]),ne.useEffect(()=>{let Q=(F,L)=>{let Z=B(r._fields,F);Z&&Z._f&&(Z._f.mount=L)};return s||(Q(n,!0),De(B(r._formValues,n))&&r._setFieldArray(n)),()=>{if(r._state.actionArrayLengths.delete(n),r._state.actionArrayLengths.size||(r._state.action=!1),s)return;let F=!(r._options.shouldUnregister||i);m.current&&F&&r._subjects.state.next({name:n,values:Ee(r._formValues)}),!(!F&&r._state.action&&[...r._state.actionArrayLengths.keys()].some(L=>n.startsWith(L+".")))&&(F?Q(n,!1):r.unregister(n))}},[n,r,a,i,s]),{swap:ne.useCallback(E,[v,n,r,s]),move:ne.useCallback(R,[v,n,r,s]),prepend:ne.useCallback(b,[v,n,r,s]),append:ne.useCallback(T,[v,n,r,s]),remove:ne.useCallback(g,[v,n,r,s]),insert:ne.useCallback(x,[v,n,r,s]),update:ne.useCallback(N,[v,n,r,s]),replace:ne.useCallback(j,[v,n,r,s]),fields:ne.useMemo(()=>c.map((Q,F)=>({...Q,...lr(s)?{disabled:s}:{},[a]:d.current[F]||Nn()})),[c,a,s])}}var My=()=>{let e=new Set,t=0;return{get observers(){return Array.from(e)},next:s=>{let i=e;t++;for(let u of i)u.next&&u.next(s);i===e&&t--},subscribe:s=>(e.add(s),{unsubscribe:()=>{t&&(e=new Set(e),t=0),e.delete(s)}}),unsubscribe:()=>{e=new Set,t=0}}};function zy(e,t){let r=Array.isArray(e)?[]:{};for(let n in e)if(Object.prototype.hasOwnProperty.call(e,n)){let a=e[n],s=t[n];a&&(Xe(a)||Array.isArray(a))&&s?r[n]=zy(a,s):e[n]&&(r[n]=s)}return r}var ky=(e,t)=>e!==null&&Sc(e)&&Object.prototype.hasOwnProperty.call(e,t),Na=(e,t)=>{if(!t)return!1;let r=e;for(let n of $a(t)?[t]:Ho(t)){if(!ky(r,n))return ky(e,t);r=r[n]}return!0},vc=e=>e.type==="select-multiple",WC=e=>{let t=[...e.options];return!e.multiple&&e.size<2&&!t.some(r=>r.defaultSelected)?e.selectedIndex!==t.findIndex(r=>{var n;return!r.disabled&&!(!((n=r.parentElement)===null||n===void 0)&&n.matches("optgroup[disabled]"))}):t.some(r=>r.selected!==r.defaultSelected)},HC=e=>Wo(e)?e.checked!==e.defaultChecked:e.type==="select-one"||vc(e)?WC(e):!wi(e)&&e.type!=="range"&&e.type!=="color"&&"defaultValue"in e&&e.value!==e.defaultValue,KC=e=>wi(e)||Wo(e),jC=e=>{for(let t in e)if(Rt(e[t]))return!0;return!1},Pc=e=>Array.isArray(e)||Xe(e)&&!jC(e),pc=e=>gi(e)&&e.isConnected;function Oy(e){return Array.isArray(e)||Xe(e)}function Yy(e,t,r="",n=[]){for(let a in e){let s=r?`${r}.${a}`:a,i=e[a];Oy(i)&&Oy(B(t,s))?Yy(i,t,s,n):i&&n.push(s)}return n}function Xy(e,t){return!!(e&&"_f"in e&&!(t&&t.has(e._f.name)))}function Zy(e){return Array.isArray(e)?!e.some(t=>!De(t)):!Object.keys(e).length}function gc(e,t){Array.isArray(e)?e[t]=void 0:delete e[t]}function hc(e,t={},r,n){for(let a in e){let s=e[a],i=r&&r[a];Pc(s)&&!Xy(i,n)?(t[a]=Array.isArray(s)?[]:{},hc(s,t[a],i,n),Zy(t[a])&&gc(t,a)):De(s)||(t[a]=!0)}return t}function gn(e,t,r,n,a){r||(r=hc(t,Array.isArray(wt(t)?e:t)?[]:{},n,a));for(let s in e){let i=e[s],u=n&&n[s];Pc(i)&&!Xy(u,a)?(De(t)||mc(r[s])?r[s]=hc(i,Array.isArray(i)?[]:{},u,a):gn(i,wt(t)?{}:t[s],r[s],u,a),Zy(r[s])&&gc(r,s)):Vt(i,wt(t)?void 0:t[s])?gc(r,s):r[s]=!0}return r}var zC=(e,t)=>{let r=t.split("."),n=[],a=r[0];for(let s=1;s<r.length;a+="."+r[s++])!isNaN(+r[s])&&e.has(a)&&n.push(`${a}.${r[s]}`);return n},bc=(e,{valueAsNumber:t,valueAsDate:r,setValueAs:n})=>De(e)?e:t?e===""?NaN:e&&+e:r&&Nt(e)?new Date(e):n?n(e):e;function Fy(e){let t=e.ref;return bi(t)?t.files:wi(t)?Ky(e.refs).value:vc(t)?[...t.selectedOptions].filter(r=>{var n;return!r.disabled&&!(!((n=r.closest)===null||n===void 0)&&n.call(r,"optgroup[disabled]"))}).map(({value:r})=>r):Wo(t)?Hy(e.refs).value:bc(t.value,e)}var YC=(e,t,r,n)=>{let a={};for(let s of e){let i=B(t,s);i&&Qe(a,s,Ee(i._f))}return{criteriaMode:r,names:[...e],fields:a,shouldUseNativeValidation:n}},qo=e=>De(e)?e:hi(e)?e.source:Xe(e)?hi(e.value)?e.value.source:e.value:e,Ly="AsyncFunction",XC=e=>{if(!e||!e.validate)return!1;if(Rt(e.validate))return e.validate.constructor.name===Ly;if(Xe(e.validate)){for(let t in e.validate)if(e.validate[t].constructor.name===Ly)return!0}return!1},ZC=e=>e.mount&&(e.required||!De(e.required)&&e.required!==!1||!De(e.min)||!De(e.max)||!De(e.maxLength)||!De(e.minLength)||e.pattern||e.validate);function Vy(e,t,r){let n=B(e,r);if(n&&(n.type||n.message)||Array.isArray(n))return{error:n,name:r};let a=r.split(".");for(;a.length;){let s=a.join("."),i=B(t,s),u=B(e,s);if(i&&!Array.isArray(i)&&r!==s)return{name:r};if(u&&u.type)return{name:s,error:u};if(u&&u.root&&u.root.type)return{name:`${s}.root`,error:u.root};a.pop()}return{name:r}}var Jy=(e,t,r)=>{let n=Object.keys(e).filter(a=>a!=="name");return!n.length||r&&n.length>=Object.keys(t).length||n.find(a=>t[a]===(!r||Pr.all))},Ny=(e,t,r)=>r?e===t||e.startsWith(t+"."):e.startsWith(t)||t.startsWith(e),Qy=(e,t,r)=>{if(!e||!t||e===t)return!0;if(!Array.isArray(e))return Ny(e,t,r);for(let n of e)if(n&&Ny(n,t,r))return!0;return!1},JC=(e,t,r,n,a)=>a.isOnAll?!1:!r&&a.isOnTouch?!(t||e):(r?n.isOnBlur:a.isOnBlur)?!e:(r?n.isOnChange:a.isOnChange)?e:!0,ew=(e,t)=>{let r=B(e,t);!xc(r).length&&!(r&&r.root)&&ht(e,t)},fi={mode:Pr.onSubmit,reValidateMode:Pr.onChange,shouldFocusError:!0},tw=(e,t)=>{for(let r in e)delete e[r];Object.assign(e,t)},eg={submitCount:0,isDirty:!1,isReady:!1,isValidating:!1,isSubmitted:!1,isSubmitting:!1,isSubmitSuccessful:!1,isValid:!1,touchedFields:{},dirtyFields:{},validatingFields:{}};function rw(e={}){let t={...fi,...e},r={...Ee(eg),isLoading:Rt(t.defaultValues),errors:Ee(t.errors)||{},disabled:t.disabled||!1},n={},a=Xe(t.defaultValues)||Xe(t.values)?Ee(t.defaultValues||t.values)||{}:{},s=t.shouldUnregister?{}:Ee(a),i={action:!1,actionArrayLengths:new Map,fieldArrayVersion:0,mount:!1,watch:!1,keepIsValid:!1},u=!1,l={mount:new Set,disabled:new Set,unMount:new Set,array:new Set,watch:new Set,registerName:new Set},c={},p={},d=new Set,m=Go(t.mode),f=Go(t.reValidateMode),y={isDirty:!1,dirtyFields:!1,validatingFields:!1,touchedFields:!1,isValidating:!1,isValid:!1,errors:!1},h={...y},C={},w=(...S)=>S.some(P=>h[P]||C[P]),D=S=>{for(let P of d)if(Qy(P.name,S,P.exact))return!0;return!1},I={array:My(),state:My()},v=0,T=0,b=0,g=0,x=0,E={},R=t.criteriaMode===Pr.all,N=(S,P)=>_=>{clearTimeout(p[S]),p[S]=setTimeout(P,_)},j=S=>{clearTimeout(p[S]),delete p[S],delete c[S]},Q=S=>{j(S);let P=`${S}.`;for(let _ of Object.keys(c))_.startsWith(P)&&j(_)},F=async S=>{if(!i.keepIsValid&&!t.disabled&&(w("isValid")||S)){let P=++v,_=g,A;if(t.resolver?(A=Ct((await qe(void 0,!0)).errors),P===v&&U()):A=await fe({fields:n,onlyCheckValid:!0,eventType:tn.VALID}),P!==v)return;if(_!==g)return F(S);A!==r.isValid&&I.state.next({isValid:A})}},L=(S,P)=>{let _=[...S];if(!_.some(k=>k&&(P?B(r.validatingFields,k)!==!0:Na(r.validatingFields,k))))return;let A=Ee(r.validatingFields);for(let k of _)k&&(P?Qe(A,k,!0):ht(A,k));Vt(r.validatingFields,A)||(r.validatingFields=A)},Z=(S,P)=>E[S]>P,z=(S,P)=>S.filter(_=>!Z(_,P)),U=(S,P)=>{!t.disabled&&w("isValidating","validatingFields")&&(L(S||l.mount,P),I.state.next({validatingFields:r.validatingFields,isValidating:!Ct(r.validatingFields)}))},Y=()=>{r.dirtyFields=gn(a,s,void 0,n,l.array)},ie=S=>{for(let P of l.array)if(S.startsWith(`${P}.`)){i.fieldArrayVersion++;return}},oe=(S,P=[],_,A,k=!0,q=!0)=>{if(A&&_&&!t.disabled){i.action=!0,i.keepIsValid=!1;let G=B(n,S),ae=G&&G._f,H=ae?Object.assign([],G):G;if(i.actionArrayLengths.has(S)||i.actionArrayLengths.set(S,Array.isArray(H)?H.length:0),q&&Array.isArray(H)){let rt=_(H,A.argA,A.argB)||H;ae?Qe(n,S,{...rt,_f:ae}):k&&Qe(n,S,rt)}let re=B(r.errors,S);if(q&&Array.isArray(re)){let rt=re.root,er=_(re,A.argA,A.argB)||re;rt&&(er.root=rt),k&&Qe(r.errors,S,er),ew(r.errors,S),r.errors={...r.errors}}let we=B(r.touchedFields,S),$e=q&&Array.isArray(we);if($e){let rt=_(we,A.argA,A.argB);k&&Qe(r.touchedFields,S,rt)}let _e=B(r.dirtyFields,S);if(q&&Array.isArray(_e)){let rt=_(_e,A.argA,A.argB)||_e;k&&Qe(r.dirtyFields,S,rt)}w("dirtyFields")?Y():u=!0,I.state.next({name:S,isDirty:ve(S,P),dirtyFields:r.dirtyFields,...$e&&{touchedFields:r.touchedFields},errors:r.errors,isValid:r.isValid})}else Qe(s,S,P)},Me=(S,P)=>{Qe(r.errors,S,P),r.errors={...r.errors},I.state.next({errors:r.errors})},Ie=S=>{Object.keys(c).forEach(j);let P=!Ct(S);r.errors=Ee(S),I.state.next({errors:r.errors,...P?{isValid:!1}:{}}),!P&&i.mount&&F()},Le=S=>$a(S)?[S]:Ho(S),Ce=S=>{let P=Le(S),_=s,A=a;for(let k=0;k<P.length-1;k++){let q=P[k];if(_=wt(_)?_:_[q],A=wt(A)?A:A[q],_===null&&A!==null)return!0}return!1},he=S=>{if(!i.actionArrayLengths.size)return!1;let P=Le(S),_=s,A="",k=-1,q=0;for(let G=0;G<P.length;G++){if(wt(_))return!1;let ae=P[G];if(A=A?`${A}.${ae}`:ae,Array.isArray(_)&&+ae>=_.length)return k===-1?!1:G===k?+ae<q:!0;if(i.actionArrayLengths.has(A)&&(k=G+1,q=i.actionArrayLengths.get(A)),_=_[ae],De(_)&&k!==-1&&G>k&&+P[k]<q)return!0}return!1},te=S=>{let P=s;for(let _ of Le(S)){if(Array.isArray(P)&&+_>=P.length)return!0;P=P&&P[_]}return!1},me=(S,P,_,A)=>{let k=B(n,S);if(k){if(Ce(S)||he(S))return;let q=De(B(s,S)),G=B(s,S,De(_)?B(a,S):_),ae=!!A&&!r.isReady&&HC(A);if(De(G)||A&&A.defaultChecked||ae||P){let H=P?G:Fy(k._f);(!De(H)||!te(S))&&(w("dirtyFields")&&!Vt(B(s,S),H)&&(u=!0),Qe(s,S,H),ae&&le(S,H))}else Ht(S,G);i.mount&&!i.action&&(t.resolver&&w("isValidating","validatingFields")?Promise.resolve().then(()=>F()):F(),q&&r.isDirty&&w("isDirty")&&(ve()||(r.isDirty=!1,I.state.next({...r}))),t.shouldUnregister&&q&&!De(B(s,S))&&(mi(S,l)||D(S))&&(i.watch=!0))}},le=(S,P,_,A,k)=>{let q=!1,G=!1,ae={name:S};if(!t.disabled||A===!0){if(!_||A){let H=Vt(B(a,S),P);if(w("isDirty")&&(G=r.isDirty,r.isDirty=ae.isDirty=!H||ve(),q=G!==ae.isDirty),G=!!B(r.dirtyFields,S),H)ht(r.dirtyFields,S);else{let we=B(a,S),$e=B(n,S),_e=(!($e&&$e._f)||l.array.has(S))&&Pc(we)?gn(we,P,void 0,$e,l.array):!0;Qe(r.dirtyFields,S,_e)}let re=!1;if(u||H&&(w("isDirty")?r.isDirty:ve())){u=!1;let we=gn(a,s,void 0,n,l.array);Vt(r.dirtyFields,we)||(re=!0,tw(r.dirtyFields,we))}ae.dirtyFields=r.dirtyFields,q=q||w("dirtyFields")&&(re||G!==!H)}if(_){let H=Na(r.touchedFields,S)?B(r.touchedFields,S):void 0;H||(Qe(r.touchedFields,S,_),ae.touchedFields=r.touchedFields,q=q||w("touchedFields")&&H!==_)}q&&k&&I.state.next(ae)}return q?ae:{}},Te=(S,P,_,A)=>{let k=B(r.errors,S),q=w("isValid")&&lr(P)&&r.isValid!==P;if(t.delayError&&_?(c[S]=N(S,()=>Me(S,_)),c[S](t.delayError)):(j(S),_?Qe(r.errors,S,_):ht(r.errors,S),r.errors={...r.errors}),(_?!Vt(k,_,!0):k)||!Ct(A)||q){let G={...A,...q&&lr(P)?{isValid:P}:{},errors:r.errors,name:S};I.state.next(G)}},qe=async(S,P)=>(U(S,!0),await t.resolver(s,t.context,YC(S||l.mount,n,t.criteriaMode,t.shouldUseNativeValidation&&!P))),je=async S=>{let P=g,_=x,A=S?S.filter(q=>B(n,q)):[],{errors:k}=await qe(S);if(P!==g)return k;if(U(z(S||[...l.mount],_)),S){for(let q of S){if(A.includes(q)&&!B(n,q)||Z(q,_)){ht(k,q);continue}let G=B(k,q);Q(q);let ae=l.array.has(q)&&Xe(G)&&!Object.keys(G).some(we=>!Number.isNaN(Number(we))),H=B(n,q),re=Xe(H)&&Object.keys(H).some(we=>we!=="_f");ae?yi(r.errors,{[q]:G},q):G&&(G.type||G.message)||Array.isArray(G)||Xe(G)&&re?Qe(r.errors,q,G):ht(r.errors,q)}r.errors={...r.errors}}else{Object.keys(c).forEach(j);for(let q of l.mount)if(Z(q,_)){let G=B(r.errors,q);G?Qe(k,q,G):ht(k,q)}r.errors=k}return k},xe=async({name:S,eventType:P,onlyCheckValid:_})=>{if(t.validate){let A=g,k=_?T:++T,q=_?++b:b,G=await t.validate({formValues:s,formState:r,name:S,eventType:P});if(A!==g||P!==tn.SUBMIT&&k!==T||_&&q!==b)return!0;if(_&&(Xe(G)?Object.values(G).some(Boolean):Nt(G)||!G))return!1;if(Xe(G)){let ae=!0;xr(Bo);for(let H in G){let re=G[H];re&&(ae=!1,cr(`${Bo}.${H}`,{message:Nt(re.message)?re.message:"",type:re.type||Xt.validate}))}return ae}else return Nt(G)||!G?(xr(Bo),cr(Bo,{message:G||"",type:Xt.validate}),!1):(xr(Bo),!0)}return!0},fe=async({fields:S,onlyCheckValid:P,name:_,eventType:A,context:k={valid:!0,runRootValidation:!1}})=>{let q=g;if(t.validate&&!k.runRootValidation&&(k.runRootValidation=!0,!await xe({name:_,eventType:A,onlyCheckValid:P})&&(k.valid=!1,P)))return k.valid;for(let G in S){let ae=S[G];if(ae){let{_f:H,...re}=ae;if(H){let we=l.array.has(H.name),$e=XC(H),_e=w("isValidating","validatingFields");$e&&_e&&U([H.name],!0);let rt=x,er=await yc(ae,l.disabled,s,R,t.shouldUseNativeValidation&&!P,we);if(q!==g)return k.valid;if($e&&_e&&U(z([H.name],rt)),!B(n,H.name)||Z(H.name,rt))continue;if(er[H.name]&&(k.valid=!1,P))break;if(P||(j(H.name),B(er,H.name)?we?yi(r.errors,er,H.name):Qe(r.errors,H.name,er[H.name]):ht(r.errors,H.name)),t.shouldUseNativeValidation&&er[H.name]){k.hasNativeError=!0;break}}if(!Ct(re)&&await fe({context:k,onlyCheckValid:P,fields:re,name:G,eventType:A}),k.hasNativeError||P&&!k.valid)break}}return k.valid},ut=()=>{let S=[];for(let P of l.unMount){let _=B(n,P);_&&(_._f.refs?_._f.refs.every(A=>!pc(A)):!pc(_._f.ref))&&S.push(P)}S.length&&_t(S),l.unMount=new Set},ve=(S,P)=>(S&&!De(P)&&Qe(s,S,P),!Vt(i.mount?s:a,a)),Be=(S,P,_)=>{let A=i.mount?s:De(P)||!De(S)?a:P;return fc(S,l,De(S)?{...A}:A,_,P)},nt=S=>xc(B(i.mount?s:a,S,t.shouldUnregister?B(a,S,[]):[])),Ht=(S,P,_={},A=!1,k=!1,q=!1)=>{let G=B(n,S),ae=P;if(G){let H=G._f;if(H)if(!H.disabled&&Qe(s,S,bc(P,H)),ae=gi(H.ref)&&wt(P)?"":P,vc(H.ref)){let re=wt(P)?[]:br(P);[...H.ref.options].forEach(we=>we.selected=re.includes(we.value))}else H.refs?Wo(H.ref)?H.refs.forEach(re=>{(!re.defaultChecked||!re.disabled)&&(Array.isArray(ae)?re.checked=!De(re.value)&&ae.includes(re.value):re.checked=ae===re.value||!!ae)}):H.refs.forEach(re=>re.checked=re.value===ae):bi(H.ref)?H.ref.value="":(H.ref.value=ae,!H.ref.type&&!k&&!q&&I.state.next({name:S,values:A?s:D(S)?Ee(s):void 0}))}(_.shouldDirty||_.shouldTouch)&&le(S,G&&G._f&&!G._f.disabled&&(G._f.valueAsNumber||G._f.valueAsDate||G._f.setValueAs)?bc(P,G._f):ae,_.shouldTouch,_.shouldDirty,!k),_.shouldValidate&&Jt(S,{delayError:_.delayError}),_.shouldValidate&&G&&G._f&&G._f.deps&&(!Array.isArray(G._f.deps)||G._f.deps.length>0)&&Jt(G._f.deps)},Kt=(S,P,_,A=!1,k=!1,q=!1)=>{for(let G in P){if(!Object.prototype.hasOwnProperty.call(P,G))continue;let ae=P[G],H=S+"."+G,re=B(n,H);if(l.array.has(H)&&I.array.next({name:H,values:A?s:Ee(s)}),re&&re._f&&Xe(ae)){Kt(H,ae,{},A,k,q),Ht(H,ae,_,A,k,q);continue}(l.array.has(S)||Xe(ae)||re&&!re._f)&&!io(ae)?Kt(H,ae,_,A,k,q):Ht(H,ae,_,A,k,q)}},fr=(S,P,_,A,k=!1,q)=>{let G=B(n,S),ae=l.array.has(S),H=A?P:Ee(P),re=B(s,S),we=Vt(re,H);if(we||(ie(S),Qe(s,S,H)),ae)(!q||!Vt(B(q,S),H))&&I.array.next({name:S,values:A?s:Ee(s)}),w("isDirty","dirtyFields")&&_.shouldDirty&&(Y(),r.isDirty=ve(S,H),k||I.state.next({name:S,dirtyFields:r.dirtyFields,isDirty:r.isDirty})),_.shouldValidate&&Jt(S,{delayError:_.delayError});else{let $e=Array.isArray(H)&&!H.length||Ct(H),_e=!we&&!k;!G||G._f||wt(H)||$e?Ht(S,H,_,A,k,_e):Kt(S,H,_,A,k,_e)}if(!we&&!k){let $e=mi(S,l),_e=i.mount||$e?S:void 0,rt=ae?[]:zC(l.array,S),er=A?s:D(_e)||rt.some(D)?Ee(s):void 0;I.state.next({...$e&&r,name:_e,values:er});for(let Pn of rt)I.state.next({name:Pn,values:er&&Ee(s)})}},ze=(S,P,_={})=>fr(S,P,_,!1),$t=(S,P={})=>{let _=Rt(S)?S(s):S;if(!Vt(s,_)||P.shouldValidate||P.shouldDirty||P.shouldTouch){let A=Ee(_),k=s;s={...s,...A};for(let q of new Set([...l.mount,...l.array]))Na(A,q)&&fr(q,B(A,q),P,!0,!0,k);if(P.shouldDirty&&w("isDirty","dirtyFields"))for(let q of Object.keys(A))le(q,s[q],!1,!0);I.state.next({...r,name:void 0,type:void 0,...d.size?{values:s}:{}}),P.shouldValidate&&F()}},yt=async S=>{i.mount=!0;let P=S.target,_=P.name,A=!0,k=B(n,_),q=x,G=g,ae=H=>{A=!!B(n,_)&&!Z(_,q)&&Vt(H,B(s,_,H))};if(k){i.keepIsValid=!1;let H,re,we=!1,$e=P.type?Fy(k._f):dc(S),_e=S.type===tn.BLUR||S.type===tn.FOCUS_OUT,rt=!ZC(k._f)&&!t.validate&&!t.resolver&&!B(r.errors,_)&&!k._f.deps,er=rt||JC(_e,B(r.touchedFields,_),r.isSubmitted,f,m),Pn=mi(_,l,_e);!_e&&ie(_),Qe(s,_,Ee($e)),_e?(!P||!P.readOnly)&&(k._f.onBlur&&k._f.onBlur(S),Object.prototype.hasOwnProperty.call(c,_)&&(we=!0,c[_](0))):k._f.onChange&&k._f.onChange(S);let eo=le(_,$e,_e),gs=!Ct(eo)||Pn;if(!_e&&I.state.next({name:_,type:S.type,...D(_)?{values:Ee(s)}:{}}),er)return(!rt||!r.isValid)&&w("isValid")&&(t.mode==="onBlur"?_e&&F():_e||F()),gs&&I.state.next({name:_,...Pn?{}:eo});if(!t.resolver&&t.validate&&(await xe({name:_,eventType:S.type}),G!==g))return;if(!_e&&Pn&&I.state.next({...r}),t.resolver){let to=g,{errors:xo}=await qe([_]);if(to!==g)return;if(U(z([_],q)),ae($e),!A){!Ct(eo)&&I.state.next(eo);return}let Xu=Vy(r.errors,n,_),Dn=Vy(xo,n,Xu.name||_);H=Dn.error,_=Dn.name,re=Ct(xo)}else{let to=g,xo=++v;if(U([_],!0),H=(await yc(k,l.disabled,s,R,t.shouldUseNativeValidation))[_],to!==g)return;if(U(z([_],q)),ae($e),A){if(H)re=!1;else if(w("isValid")){if(re=await fe({fields:n,onlyCheckValid:!0,name:_,eventType:S.type}),to!==g)return;ae($e),xo!==v&&(re=void 0)}}}A&&(k._f.deps&&(!Array.isArray(k._f.deps)||k._f.deps.length>0)&&Jt(k._f.deps),Te(_,re,H,eo),we&&Object.prototype.hasOwnProperty.call(c,_)&&c[_](0))}},Ot=(S,P)=>{if(B(r.errors,P)&&jy(S))return S.focus(),1},Jt=async(S,P={})=>{i.keepIsValid=!1;let _,A,k=br(S),q=g;if(t.resolver){let G=await je(De(S)?S:k);_=Ct(G),A=S?!k.some(ae=>B(G,ae)):_}else if(S){let G=k.map(H=>{let re=B(n,H);return re&&re._f?{[H]:re}:re}),ae=!t.validate||await xe({name:S,eventType:tn.TRIGGER});A=(await Promise.all(G.map(H=>fe({fields:H,context:{valid:!0,runRootValidation:!0},eventType:tn.TRIGGER})))).every(Boolean)&&ae,!(!A&&!r.isValid)&&F()}else A=_=await fe({fields:n,name:S,eventType:tn.TRIGGER});if(q!==g)return A;if(P.delayError&&t.delayError&&Nt(S)){let G=B(r.errors,S);G?(ht(r.errors,S),c[S]=N(S,()=>Me(S,G)),c[S](t.delayError)):j(S)}if(P.shouldTouch){let G=ae=>{!l.array.has(ae)&&Qe(r.touchedFields,ae,!0)};for(let ae of S?k:l.mount){let H=B(n,ae);Xe(H)||Array.isArray(H)?Qn(n,(re,we)=>G(we),[ae]):G(ae)}}return r.errors={...r.errors},I.state.next({...!Nt(S)||w("isValid")&&_!==r.isValid?{}:{name:S},...t.resolver||!S?{isValid:_}:{},...P.shouldTouch&&w("touchedFields")?{touchedFields:r.touchedFields}:{},errors:r.errors}),P.shouldFocus&&!A&&Qn(n,Ot,S?k:l.mount),A},Vr=((S,P)=>{let _=P?.dirtyFields?r.dirtyFields:P?.touchedFields?r.touchedFields:void 0,A=De(S)&&!_?{...i.mount?s:a}:i.mount?s:a;return _&&(A=zy(_,A)),De(S)?A:Nt(S)?B(A,S):S.map(k=>B(A,k))}),Co=(S=>De(S)?{...r.errors}:Nt(S)?B(r.errors,S):S.map(P=>B(r.errors,P))),yr=(S,P)=>{let _=P||r,A=B(_.errors,S);return{invalid:!!A,isDirty:!!B(_.dirtyFields,S),error:A,isValidating:!!B(_.validatingFields,S),isTouched:!!B(_.touchedFields,S)}},jt=(S,P)=>t.shouldUseNativeValidation&&Qn(S,(_,A,k)=>(k.refs||[_]).forEach(q=>Rt(q.setCustomValidity)&&q.setCustomValidity("")),P),xr=S=>{let P=S?br(S):void 0;P?P.forEach(_=>{Q(_),jt(n,[_]),ht(r.errors,_),r.errors={...r.errors},I.state.next({name:_,errors:r.errors})}):(Object.keys(c).forEach(j),jt(n),r.errors={},I.state.next({errors:r.errors}))},cr=(S,P,_)=>{var A;Q(S);let k=B(n,S,{_f:{}}),q=k._f&&k._f.ref,G=B(r.errors,S)||{},{ref:ae,message:H,type:re,types:we,...$e}=G;if(Qe(r.errors,S,{...$e,...P,ref:q}),r.errors={...r.errors},I.state.next({name:S,errors:r.errors,isValid:!1}),_&&_.shouldFocus){let _e=!((A=k._f)===null||A===void 0)&&A.refs?k._f.refs.find(rt=>!rt.disabled)||k._f.refs[0]:q;_e&&_e.focus&&_e.focus()}},ms=(S,P)=>{if(Rt(S)){let _={};d.add(_);let{unsubscribe:A}=I.state.subscribe({next:k=>"values"in k&&S(k.values||Be(void 0,P),k)});return{unsubscribe:()=>{d.delete(_),A()}}}return Be(S,P,!0)},fa=S=>{let P={name:S.name,exact:S.exact};S.formState&&S.formState.values&&d.add(P);let{unsubscribe:_}=I.state.subscribe({next:A=>{if(Qy(S.name,A.name,S.exact)&&Jy(A,S.formState||h)){let k=A.values||{...s};S.callback({...r,...A,validatingFields:r.validatingFields,isValidating:r.isValidating,values:k,defaultValues:a})}}});return()=>{d.delete(P),_()}},Ku=S=>{i.mount=!0;let P=Object.keys(S.formState||{}).filter(A=>S.formState&&S.formState[A]);for(let A of P)C[A]=(C[A]||0)+1;let _=fa({...S,formState:{...y,...S.formState}});return()=>{for(let A of P.splice(0))C[A]--;_()}},_t=(S,P={})=>{let _=S?br(S):[...l.mount],A=new Set(_);if(S)for(let k of l.mount)_.some(q=>k.startsWith(`${q}.`))&&A.add(k);if(P.keepIsValidating||L(A),A.size){let k=++x;for(let q of A)E[q]=k}for(let k of A)l.mount.delete(k),l.array.delete(k),l.disabled.delete(k),ht(n,k),!P.keepValue&&ht(s,k),P.keepError||(Q(k),ht(r.errors,k)),!P.keepDirty&&ht(r.dirtyFields,k),!P.keepTouched&&ht(r.touchedFields,k),!t.shouldUnregister&&!P.keepDefaultValue&&ht(a,k);P.keepError||(r.errors={...r.errors}),I.state.next({...r,...P.keepDirty?{}:{isDirty:ve()},...P.keepIsValidating?{}:{isValidating:!Ct(r.validatingFields)},...d.size?{values:Ee(s)}:{}}),!P.keepIsValid&&F()},ya=({disabled:S,name:P})=>{if(lr(S)&&i.mount||S||l.disabled.has(P)){let k=l.disabled.has(P)!==!!S;S?l.disabled.add(P):l.disabled.delete(P),k&&i.mount&&!i.action&&F()}},sr=(S,P={})=>{let _=B(n,S),A=lr(P.disabled)||lr(t.disabled),k=!l.registerName.has(S)&&_&&_._f&&!_._f.mount;if(Qe(n,S,{..._||{},_f:{..._&&_._f?_._f:{ref:{name:S}},name:S,mount:!0,...P}}),l.mount.add(S),_&&_._f){let q=B(n,S);for(let G of LC)G in P||delete q._f[G];k&&(q._f.ref={name:S},delete q._f.refs)}return ya({disabled:lr(P.disabled)?P.disabled:t.disabled,name:S}),(!_||k)&&me(S,!0,P.value),{...A?{disabled:P.disabled||t.disabled}:{},...t.progressive?{required:!!qo(P.required),min:qo(P.min),max:qo(P.max),minLength:qo(P.minLength),maxLength:qo(P.maxLength),pattern:qo(P.pattern)}:{},name:S,onChange:yt,onBlur:yt,ref:q=>{if(q){l.registerName.add(S),sr(S,P),l.registerName.delete(S),_=B(n,S);let G=De(q.value)&&q.querySelectorAll&&q.querySelectorAll("input,select,textarea")[0]||q,ae=KC(G),H=_._f.refs||[];if(ae?H.find(we=>we===G):G===_._f.ref)return;let re={..._._f};ae?(re.refs=[...H.filter(pc),G,...Array.isArray(B(a,S))?[{}]:[]],re.ref={type:G.type,name:S}):(re.ref=G,delete re.refs),Qe(n,S,{_f:re}),me(S,!1,void 0,G)}else _=B(n,S,{}),_._f&&(_._f.mount=!1),(t.shouldUnregister||P.shouldUnregister)&&!(Uy(l.array,S)&&i.action)&&l.unMount.add(S)}}},Nr=()=>t.shouldFocusError&&!t.shouldUseNativeValidation&&Qn(n,Ot,l.mount),ju=S=>{lr(S)&&(I.state.next({disabled:S}),Qn(n,(P,_,A)=>{P.disabled=A.disabled||S,Array.isArray(A.refs)&&A.refs.forEach(k=>{k.disabled=A.disabled||S})},0))},ga=(S,P)=>async _=>{let A,k,q=!1;_&&(_.preventDefault&&_.preventDefault(),_.persist&&_.persist());let G=Ee(s);I.state.next({isSubmitting:!0});let ae=g,H=re=>{throw ae===g&&I.state.next({isSubmitting:!1}),re};if(t.resolver){let re;try{re=await qe()}catch(_e){H(_e)}let{errors:we,values:$e}=re;if(ae!==g)return;U(),Object.keys(c).forEach(j),r.errors=we,G=Ee($e)}else{try{await fe({fields:n,eventType:tn.SUBMIT})}catch(re){H(re)}if(ae!==g)return;ht(r.errors,Qa),r.errors={...r.errors}}if(l.disabled.size&&(Xe(G)||Array.isArray(G)))for(let re of l.disabled)ht(G,re);if(Ct(r.errors)){I.state.next({errors:{}});try{A=await S(G,_)}catch(re){q=!0,k=re}}else{if(P)try{await P({...r.errors},_)}catch(re){H(re)}ae===g&&(Nr(),setTimeout(Nr))}if(ae===g&&I.state.next({isSubmitted:!0,isSubmitting:!1,isSubmitSuccessful:Ct(r.errors)&&!q,submitCount:r.submitCount+1,errors:r.errors}),q)throw k;return A},zu=(S,P={})=>{if(B(n,S)){let _=++x;E[S]=_;for(let A of l.mount)A.startsWith(`${S}.`)&&(E[A]=_);L([S]),De(P.defaultValue)?ze(S,Ee(B(a,S))):(ze(S,P.defaultValue),a=Ee(a),Qe(a,S,Ee(P.defaultValue))),P.keepTouched||ht(r.touchedFields,S),P.keepDirty||(ht(r.dirtyFields,S),r.isDirty=De(P.defaultValue)?ve():ve(S,Ee(B(a,S)))),P.keepError||(Q(S),jt(n,[S]),ht(r.errors,S),r.errors={...r.errors},F()),I.state.next({...r,isValidating:!Ct(r.validatingFields)})}},fs=(S,P={})=>{g++;let _=S?Ee(S):a,A=Ee(_),k=Ct(S),q=A,G=n,ae=l.array;if(Object.keys(c).forEach(j),P.keepDefaultValues||(a=_),!P.keepValues){if(P.keepDirtyValues){let re=new Set([...l.mount,...Yy(gn(a,s,void 0,G,ae),r.dirtyFields)]);for(let we of re){let $e=B(r.dirtyFields,we),_e=B(s,we);if(ae.has(we)&&Array.isArray(_e)&&_e.length)continue;let rt=B(q,we);$e&&(!De(_e)||Na(s,we))?Qe(q,we,_e):!$e&&(!De(rt)||Na(q,we))&&ze(we,rt)}}else{if(Ic&&De(S))for(let re of l.mount){let we=B(n,re);if(we&&we._f){let $e=Array.isArray(we._f.refs)?we._f.refs[0]:we._f.ref;if(gi($e)){let _e=$e.closest("form");if(_e){Rt(_e.reset)?_e.reset():HTMLFormElement.prototype.reset.call(_e);break}}}}if(P.keepFieldsRef)for(let re of l.mount)ze(re,B(q,re));else n={}}if(t.shouldUnregister){if(s=P.keepDefaultValues?Ee(q):{},P.keepFieldsRef||P.keepDirtyValues)for(let re of l.mount)Qe(s,re,B(q,re))}else s=Ee(q);I.array.next({values:{...q}}),I.state.next({name:void 0,type:void 0,values:{...q}})}let H=P.keepValues||P.keepDirtyValues||P.keepFieldsRef;l={mount:H?l.mount:new Set,unMount:new Set,array:H?l.array:new Set,registerName:new Set,disabled:H?new Set([...l.disabled].filter(re=>B(n,re))):new Set,watch:new Set,watchAll:!1,focus:""},i.mount=!h.isValid||!!P.keepIsValid||!!P.keepValues||!!P.keepDirtyValues||!t.shouldUnregister&&!Ct(q),i.watch=!!t.shouldUnregister,i.keepIsValid=!!P.keepIsValid,i.action=!1,i.actionArrayLengths.clear(),u=!1,P.keepErrors||(jt(G),r.errors={}),I.state.next({submitCount:P.keepSubmitCount?r.submitCount:0,isDirty:k?!1:P.keepDirty?r.isDirty:P.keepValues?ve():!!(P.keepDefaultValues&&S&&!Vt(S,a)),isSubmitted:P.keepIsSubmitted?r.isSubmitted:!1,dirtyFields:k?{}:P.keepDirtyValues?P.keepDefaultValues&&s?gn(a,s,void 0,G,ae):r.dirtyFields:P.keepDefaultValues&&S?gn(a,S,void 0,G,ae):P.keepDirty?r.dirtyFields:P.keepValues?gn(a,s,void 0,G,ae):{},touchedFields:P.keepTouched?r.touchedFields:{},...!P.keepIsValidating&&(r.isValidating||!Ct(r.validatingFields))?{validatingFields:{},isValidating:!1}:null,errors:P.keepErrors?r.errors:{},isSubmitSuccessful:P.keepIsSubmitSuccessful?r.isSubmitSuccessful:!1,isSubmitting:!1,defaultValues:a})},ys=(S,P)=>fs(Rt(S)?S(s):S,{...t.resetOptions,...P}),Zn=(S,P={})=>{let _=B(n,S),A=_&&_._f;if(A){let k=A.refs?A.refs.find(q=>!q.disabled)||A.refs[0]:A.ref;k.focus&&setTimeout(()=>{k.focus(),P.shouldSelect&&Rt(k.select)&&k.select()})}},vn=S=>{let{name:P,type:_,values:A,...k}=S;Object.keys(k).length&&(r={...r,...k})};I.state.subscribe({next:vn});let wo={control:{register:sr,unregister:_t,getFieldState:yr,handleSubmit:ga,setError:cr,_subscribe:fa,_runSchema:qe,_updateIsValidating:U,_focusError:Nr,_getWatch:Be,_getDirty:ve,_setValid:F,_setFieldArray:oe,_setDisabledField:ya,_setErrors:Ie,_getFieldArray:nt,_reset:fs,_resetDefaultValues:()=>Rt(t.defaultValues)&&t.defaultValues().then(S=>{ys(S,t.resetOptions),I.state.next({isLoading:!1})}),_removeUnmounted:ut,_disableForm:ju,_subjects:I,_proxyFormState:h,get _fields(){return n},get _formValues(){return s},get _state(){return i},set _state(S){i=S},get _defaultValues(){return a},get _names(){return l},set _names(S){l=S},get _formState(){return r},get _options(){return t},set _options(S){t={...t,...S},m=Go(t.mode),f=Go(t.reValidateMode),R=t.criteriaMode===Pr.all}},subscribe:Ku,trigger:Jt,register:sr,handleSubmit:ga,watch:ms,setValue:ze,setValues:$t,getValues:Vr,getErrors:Co,reset:ys,resetField:zu,resetDefaultValues:(S,P={})=>{if(a=Ee(S),!P.keepDirty){let _=gn(a,s,void 0,n,l.array);r.dirtyFields=_,r.isDirty=!Ct(_)}P.keepIsValid||F(),I.state.next({...r,defaultValues:a})},clearErrors:xr,unregister:_t,setError:cr,setFocus:Zn,getFieldState:yr};return{...wo,formControl:wo}}var $y={mode:fi.mode,reValidateMode:fi.reValidateMode,shouldFocusError:fi.shouldFocusError,resolver:void 0,criteriaMode:void 0,delayError:void 0,shouldUnregister:void 0,shouldUseNativeValidation:void 0,context:void 0,progressive:void 0,resetOptions:void 0,validate:void 0};function tg(e={}){let t=ne.useRef(void 0),r=ne.useRef(void 0),n=ne.useRef(e.formControl),a=ne.useRef(e),s=ne.useRef(!1),i=ne.useRef(!!e.validate),u=ne.useRef(!!e.errors),l=ne.useRef(!1);if(!t.current||e.formControl&&n.current!==e.formControl)if(n.current=e.formControl,a.current=e,s.current=!1,e.formControl)t.current={...e.formControl,formState:{}},e.defaultValues&&!Rt(e.defaultValues)&&e.formControl.reset(e.defaultValues,e.resetOptions);else{let{formControl:C,...w}=rw(e);t.current={...w,formState:{}}}let c=t.current.control,[p,d]=ne.useState(()=>e.formControl?{...c._formState,isReady:!1,errors:e.errors||c._formState.errors,disabled:lr(e.disabled)?e.disabled:c._formState.disabled,defaultValues:c._formState.isLoading&&Ct(c._defaultValues)?void 0:c._defaultValues}:{...Ee(eg),isLoading:Rt(e.defaultValues),errors:e.errors||{},disabled:e.disabled||!1,defaultValues:Rt(e.defaultValues)?void 0:e.defaultValues}),m={};for(let C in $y)C in a.current&&!(C in e)&&(m[C]=$y[C]);s.current&&!e.disabled&&(m.disabled=!1),c._options={...m,...e},a.current=e;let f=()=>({...c._formState,defaultValues:c._defaultValues}),{resyncIfNeeded:y,snapshot:h}=Ci(f,Gy);return Ii(()=>{y(!0,f,d);let{unsubscribe:C}=c._subjects.state.subscribe({next:w=>Jy(w,c._proxyFormState,!0)&&d({...c._formState,defaultValues:c._defaultValues})});return d(w=>({...w,isReady:!0})),c._formState.isReady=!0,c._subjects.state.next({isReady:!0}),()=>{C(),h(!0,f)}},[c,y,h]),ne.useEffect(()=>{c._disableForm(s.current&&!e.disabled?!1:e.disabled),s.current=!!e.disabled},[c,e.disabled]),ne.useEffect(()=>{e.mode&&(c._options.mode=e.mode),e.reValidateMode&&(c._options.reValidateMode=e.reValidateMode)},[c,e.mode,e.reValidateMode]),ne.useEffect(()=>{e.errors?(c._setErrors(e.errors),c._focusError()):u.current&&c._setErrors({}),u.current=!!e.errors},[c,e.errors]),ne.useEffect(()=>{i.current&&!e.validate&&t.current&&t.current.clearErrors(Bo),i.current=!!e.validate},[e.validate]),ne.useEffect(()=>{e.shouldUnregister&&c._subjects.state.next({values:c._getWatch()})},[c,e.shouldUnregister]),ne.useEffect(()=>{if(c._proxyFormState.isDirty){let C=c._getDirty();C!==p.isDirty&&c._subjects.state.next({isDirty:C})}},[c,p.isDirty]),ne.useEffect(()=>{e.values&&!Vt(e.values,r.current)?(c._reset(e.values,{keepFieldsRef:!0,...c._options.resetOptions}),c._options.resetOptions&&c._options.resetOptions.keepIsValid||c._setValid(),r.current=e.values,d(C=>({...C}))):c._resetDefaultValues()},[c,e.values]),ne.useEffect(()=>{(!c._state.mount||!l.current&&!e.values)&&(c._setValid(),c._state.mount=!0),l.current=!0,c._state.watch&&(c._state.watch=!1,c._subjects.state.next({...c._formState,values:{...c._formValues}})),c._removeUnmounted()}),t.current.formState=ne.useMemo(()=>By(p,c),[c,p]),t.current}var Dc=ne.createContext(null);Dc.displayName="HookFormContext";var hn=()=>ne.useContext(Dc),rg=({children:e,watch:t,getValues:r,getErrors:n,getFieldState:a,setError:s,clearErrors:i,setValue:u,setValues:l,trigger:c,formState:p,resetField:d,reset:m,resetDefaultValues:f,handleSubmit:y,unregister:h,control:C,register:w,setFocus:D,subscribe:I})=>{let v=ne.useMemo(()=>({watch:t,getValues:r,getErrors:n,getFieldState:a,setError:s,clearErrors:i,setValue:u,setValues:l,trigger:c,formState:p,resetField:d,reset:m,resetDefaultValues:f,handleSubmit:y,unregister:h,control:C,register:w,setFocus:D,subscribe:I}),[i,C,p,n,a,r,y,w,m,f,d,s,D,u,l,I,c,h,t]);return ne.createElement(Dc.Provider,{value:v},ne.createElement(wc.Provider,{value:v.control},e))};var nr=e=>"spec"in e,uo=({shape:e})=>e==="rows"||e==="parts",qr=e=>Object.entries(e),Sr=()=>null,Ac=()=>!1,vi=e=>(t,r,n={})=>({label:t,spec:r,shape:e,...n}),Ko=vi("object"),jo=vi("patch"),or=vi("rows"),rn=vi("parts"),qt=(e="",t={})=>({label:e,typed:r=>r??null,read:r=>r,words:r=>r===null?null:[r].flat().join(", "),Control:()=>null,...t});var ar=[];for(let e=0;e<256;++e)ar.push((e+256).toString(16).slice(1));function ng(e,t=0){return(ar[e[t+0]]+ar[e[t+1]]+ar[e[t+2]]+ar[e[t+3]]+"-"+ar[e[t+4]]+ar[e[t+5]]+"-"+ar[e[t+6]]+ar[e[t+7]]+"-"+ar[e[t+8]]+ar[e[t+9]]+"-"+ar[e[t+10]]+ar[e[t+11]]+ar[e[t+12]]+ar[e[t+13]]+ar[e[t+14]]+ar[e[t+15]]).toLowerCase()}var nw=new Uint8Array(16);function Pi(){return crypto.getRandomValues(nw)}var Tc={};function ow(e,t,r){let n;if(e)n=og(e.random??e.rng?.()??Pi(),e.msecs,e.seq,t,r);else{let a=Date.now(),s=Pi();aw(Tc,a,s),n=og(s,Tc.msecs,Tc.seq,t,r)}return t??ng(n)}function aw(e,t,r){return e.msecs??=-1/0,e.seq??=0,t>e.msecs?(e.seq=ag(r),e.msecs=t):(e.seq=e.seq+1|0,e.seq===0&&e.msecs++),e}function og(e,t,r,n,a=0){if(e.length<16)throw new Error("Random bytes length must be >= 16");if(!n)n=new Uint8Array(16),a=0;else if(a<0||a+16>n.length)throw new RangeError(`UUID byte range ${a}:${a+15} is out of buffer bounds`);return t??=Date.now(),r??=ag(e),n[a++]=t/1099511627776&255,n[a++]=t/4294967296&255,n[a++]=t/16777216&255,n[a++]=t/65536&255,n[a++]=t/256&255,n[a++]=t&255,n[a++]=112|r>>>28&15,n[a++]=r>>>20&255,n[a++]=128|r>>>14&63,n[a++]=r>>>6&255,n[a++]=r<<2&255|e[10]&3,n[a++]=e[11],n[a++]=e[12],n[a++]=e[13],n[a++]=e[14],n[a++]=e[15],n}function ag(e){return(e[6]&127)<<24|e[7]<<16|e[8]<<8|e[9]}var Bt=ow;var We=(e,t)=>JSON.stringify(e)===JSON.stringify(t);function dr(e,t,r,n=t,a){let s=t.id===void 0?{}:{id:t.id};for(let[i,u]of qr(e)){let l=u.derive&&!(i in t)?u.derive(t):t[i];nr(u)?uo(u)?s[i]=(l??[]).map(c=>lo(u,c,r,n)):s[i]=dr(u.spec,{...l,id:void 0},r,n,t):s[i]=u.typed(l??null,{catalog:r,row:{...t,...s},outer:a,root:n})}return s}function lo(e,t,r,n){return dr(e.spec,{...t,id:e.shape==="parts"?t.id??Bt():void 0},r,n)}function Br(e,t,r){let n=new Map,a=(s,i,u,l)=>{let c=i.id===void 0?{}:{id:i.id};for(let[p,d]of qr(s)){let m=u+p;if(d.when&&!d.when(i,t)){c[p]=d.otherwise?.(c);continue}if(d.label&&n.set(m,{label:d.label}),nr(d)&&uo(d))c[p]=(i[p]??[]).map((f,y)=>(n.set(`${m}.${y}`,{label:d.label}),a(d.spec,f,`${m}.${y}.`)));else if(nr(d))c[p]=a(d.spec,i[p]??{},`${m}.`,i);else try{c[p]=d.read(i[p],{catalog:r,row:i,outer:l,root:t})}catch(f){n.set(m,{label:d.label,problem:String(f)})}}return c};return{input:a(e,t,""),fields:n}}function _c(e,t,r={}){let n={...r};for(let[a,s]of qr(e))nr(s)&&(s.shape==="parts"&&(n[a]??=t[a].map(({id:i})=>({id:i}))),s.shape==="patch"&&(n[a]=_c(s.spec,t[a],n[a])));return n}function Yo(e,t,r){let n={};for(let[a,s]of qr(e)){let[i,u]=[t?.[a],r[a]];if(u===void 0||t&&We(zo(i),zo(u)))continue;let l=nr(s)&&s.shape;l==="parts"?n[a]=sw(s,i??[],u):n[a]=l==="patch"?Yo(s.spec,i,u):u}return n}function sw({spec:e},t,r){let n=r.map(s=>{let i=t.find(({id:u})=>u===s.id);return{id:s.id,...!i&&{create:!0},...Yo(e,i,s)}}),a=t.filter(s=>!r.some(({id:i})=>i===s.id));return[...n,...a.map(({id:s})=>({id:s,destroy:!0}))]}function zo(e){return e===void 0?e:JSON.parse(JSON.stringify(e,(t,r)=>t.startsWith("_")?void 0:r))}var $n=Ye({problems:new Map,showAll:!1}),nn=Ye({spec:{},prefix:""});function Dr(){let{prefix:e}=Ve(nn);Ve($n);let t=hn().getValues(),r=a=>(a.length>0?B(t,a.join(".")):t)??{},n=e.split(".").slice(0,-1);return{catalog:$(),root:t,row:r(n),outer:r(n.slice(0,-1))}}function Oe({only:e,except:t=[]}){let{spec:r}=Ve(nn),n=e??qr(r).map(([a])=>a).filter(a=>!t.includes(a));return o("div",{class:"form-fields",children:n.map(a=>o(Gt,{name:a},a))})}function Gt(e){let{spec:t,prefix:r}=Ve(nn),n=Dr(),[a,s]=[t[e.name],r+e.name];if(!a.label||a.when&&!a.when(n.row,n.root))return null;if(!nr(a))return o(iw,{field:a,path:s,place:n,inline:e.inline});if(uo(a))return o(uw,{...e,list:a,path:s});let{Content:i=Oe}=e;return o(Xo,{spec:a.spec,path:s,children:o("div",{class:"stack wide",children:[o(i,{}),o(Ec,{path:s})]})})}function Xo({spec:e,path:t,children:r}){return o(nn.Provider,{value:{spec:e,prefix:`${t}.`},children:r})}function Ec({path:e}){let t=Ve($n).problems.get(e);return t?o("p",{class:"problem",tabIndex:-1,children:t}):null}function iw({field:e,path:t,place:r,inline:n}){let a=vr(),s=hn(),{prefix:i}=Ve(nn),{problems:u,showAll:l}=Ve($n),{field:c,fieldState:p}=Wy({name:t}),d=s.getValues(t);if(d===void 0)return null;let m=l||p.isTouched?u.get(t):void 0,f=e.understood?.(d,r),y=C=>{for(let[w,D]of Object.entries(e.then?.(C,r.row)??{}))s.setValue(i+w,D);c.onChange(C)},h={id:a,"aria-label":e.label,"aria-invalid":!!m,"aria-describedby":`${a}-notes`,onBlur:c.onBlur};return o("div",{class:`form-field ${n?"blank":""} ${e.size??""}`,children:[(!n||e.size==="toggle")&&o("label",{for:a,children:e.label}),o(e.Control,{value:d,onChange:y,place:r,input:h}),o("div",{id:`${a}-notes`,class:"notes","aria-live":"polite",children:[m&&o("p",{class:"problem",tabIndex:-1,children:m}),f&&o("p",{class:"note",children:["Read as ",f,"."]}),e.hint&&!n&&o("p",{class:"note",children:e.hint})]})]})}function uw({list:e,path:t,Content:r=Oe,adder:n,ordered:a}){let{catalog:s,root:i}=Dr(),{fields:u,append:l,remove:c,move:p}=xi({name:t,keyName:"key"}),d=e.noun??"row",m=ee(null),f=ee();ue(()=>{if(f.current===void 0)return;m.current?.querySelectorAll(":scope > .row, :scope > .actions")[Math.min(f.current,u.length)]?.querySelector("input, select, button")?.focus(),f.current=void 0},[u.length]);let y=(...h)=>{f.current=u.length,l(h.map(C=>lo(e,C,s,i)),{shouldFocus:!1})};return o("fieldset",{class:"form-list wide",ref:m,children:[o("legend",{children:e.label}),e.hint&&o("p",{class:"note",children:e.hint}),u.map(({key:h},C)=>{let w=`${d} ${C+1}`,D=(I,v,T)=>o("button",{type:"button",class:"remove","aria-label":`Move ${w} ${T}`,"aria-disabled":!u[C+I],onClick:()=>u[C+I]&&p(C,C+I),children:v});return o("div",{class:"row",role:"group","aria-label":Lt(w),children:[o(Xo,{spec:e.spec,path:`${t}.${C}`,children:o("div",{class:"stack",children:[o(r,{}),o(Ec,{path:`${t}.${C}`})]})}),o("div",{class:"row-buttons",children:[o("button",{type:"button",class:"remove","aria-label":`Remove ${w}`,onClick:et(()=>(f.current=1/0,c(C))),children:"\xD7"}),a&&D(-1,"\u2191","up"),a&&D(1,"\u2193","down")]})]},h)}),o(Ec,{path:t}),o("div",{class:"actions",children:n?.(y)??o("button",{type:"button",class:"button",onClick:et(()=>y(e.start??{})),children:["Add ",/^[aeiou]/.test(d)?"an":"a"," ",d]})})]})}function co({title:e,only:t,startsOpen:r=!1}){let{prefix:n}=Ve(nn),{problems:a}=Ve($n),[s,i]=V(r),u=[...a.keys()].some(l=>t.some(c=>`${l}.`.startsWith(`${n}${c}.`)));return ue(()=>{u&&i(!0)},[u]),o("details",{class:"more",open:s,onToggle:l=>i(l.currentTarget.open),children:[o("summary",{children:e}),s&&o(Oe,{only:t})]})}function Un(e,t){let r=tg({defaultValues:t});r.watch();let n=structuredClone(r.getValues()),a=Br(e,n,$()),s=new Map([...a.fields].flatMap(([i,{problem:u}])=>u?[[i,u]]:[]));return{spec:e,form:r,values:n,unreadable:s,...a}}function Zo(e,{fields:t},r){let n=new Map,a=[];for(let s of e?.problems??[]){let i=r(s.extensions?.field??[]).split(".");for(;i.length>0&&!t.has(i.join("."));)i.pop();let[u,l]=[i.join("."),dt(Ut(La(s)))];i.length===0?a.push(s):n.get(u)?.includes(l)||n.set(u,`${n.get(u)??""} ${l}`.trim())}return{placed:n,leftOver:a}}function qn(e){let{typed:t,refused:r=[],showAll:n,children:a}=e;return o(rg,{...t.form,children:o($n.Provider,{value:{problems:new Map([...r,...t.unreadable]),showAll:n},children:o(nn.Provider,{value:{spec:t.spec,prefix:""},children:a})})})}var po="Fill this in.";function de(e,{optional:t,lines:r,placeholder:n,suggest:a,...s}={}){return{label:e,size:r?"wide":void 0,typed:i=>i??"",read(i){if(i.trim()===""&&!t)throw po;return i.trim()||null},words:i=>i,Control({value:i,onChange:u,input:l,place:c}){if(r)return o("textarea",{...l,rows:r,value:i,onInput:d=>u(d.currentTarget.value)});let p=a&&`${l.id}-suggestions`;return o(O,{children:[o("input",{...l,list:p,placeholder:n,autoComplete:"off",value:i,onInput:d=>u(d.currentTarget.value)}),a&&o("datalist",{id:p,children:a(c).map(d=>o("option",{value:d}))})]})},...s}}function Di(e,t={}){return{...de(e,{lines:2,...t}),size:void 0,typed:r=>(r??[]).join(", "),read:r=>r.split(/[,\n]/).flatMap(n=>n.trim()||[]),words:r=>r.join(", ")}}function ge(e,t,r={}){let n=s=>typeof t=="function"?t(s):t,a={"":null,true:!0,false:!1};return{label:e,typed:(s,i)=>s===null?Object.keys(n(i))[0]??"":String(s),read:s=>s in a?a[s]:s,words:(s,i)=>n(i)[s]??String(s),Control({value:s,onChange:i,input:u,place:l}){let c={...n(l)};return c[s]??=s,o("select",{...u,value:s,onInput:p=>i(p.currentTarget.value),children:Object.entries(c).map(([p,d])=>o("option",{value:p,children:d},p))})},...r}}function tt(e,t={}){return{label:e,size:"toggle",typed:Boolean,read:Boolean,words:r=>r?"yes":"no",Control:({value:r,onChange:n,input:a})=>o("input",{...a,type:"checkbox",checked:r,onChange:s=>n(s.currentTarget.checked)}),...t}}function Ai(e,t,r={}){return{label:e,size:"wide",typed:n=>n??[],read:n=>n,words:n=>n.map(a=>t[a]??a).join(", "),Control:({value:n,onChange:a,input:s})=>o("div",{class:"chips",role:"group",id:s.id,"aria-label":e,children:Object.entries(t).map(([i,u])=>o("label",{class:"chip",children:[o("input",{type:"checkbox",checked:n.includes(i),onChange:()=>a(Object.keys(t).filter(l=>n.includes(l)!==(l===i)))}),u]}))}),...r}}var sg=(e,t=Number.MAX_SAFE_INTEGER)=>e!==void 0&&BigInt(e)<=t?Number(e):void 0,Jo=(e,t)=>sg(t.readMoney(e)),Ua=e=>`Enter an amount such as ${e.typedMoney(750)} or ${e.typedMoney(125e3)}, from 0.`,ig={typed:(e,t)=>t.typedMoney(e),read:Jo,words:(e,t)=>t.money(e),unreadable:Ua,sign:e=>e.symbol},Rc={typed:(e,t)=>t.typed(e),read:e=>Rr(e),words:(e,t)=>t.number(e),unreadable:()=>Lo},lw={typed:String,read(e,t){let r=sg(t.readWhole(e.replace(/^\s*-/,"")),2147483647);return r&&/^\s*-/.test(e)?-r:r},words:Rc.words,unreadable:()=>"Enter a whole number."};function qa(e,t,{empty:r,neededIf:n,currency:a,...s}){let i=u=>u.catalog.formatIn(a?.(u));return{label:e,size:"short",typed:(u,l)=>u===null||u===r&&!n?.(l.row,l.root)?"":t.typed(u,i(l)),read(u,l){if(u.trim()===""&&(r===void 0||n?.(l.row,l.root)))throw po;let c=u.trim()===""?r:t.read(u,i(l));if(c===void 0)throw t.unreadable(i(l));return c},words:(u,l)=>t.words(u,i(l)),understood(u,l){let c=t.read(u,i(l));return c===void 0||!/\d\D\d/.test(u)||t.typed(c,i(l))===u.trim()&&!/\D\d{3}$/.test(u)?void 0:t.words(c,i(l))},Control:u=>o(Mc,{...u,sign:t.sign?.(i(u.place))}),...s}}function Mc({value:e,onChange:t,input:r,sign:n}){return o("span",{class:"number",children:[o("input",{...r,inputMode:"decimal",autoComplete:"off",value:e,onInput:a=>t(a.currentTarget.value)}),n&&o("span",{"aria-hidden":"true",children:n})]})}var Ke=(e,t={})=>qa(e,ig,t),kc=(e,t={})=>qa(e,{...ig,read:(r,n)=>n.readMoney(r,6),words:(r,n)=>n.exactMoney(r)},t),Qt=(e,t={})=>qa(e,Rc,t),mt=(e,t={})=>qa(e,lw,t),it=(e,t={})=>qa(e,{...Rc,read:r=>Rr(r.replace(/%\s*$/,"")),words:(r,n)=>`${n.number(r)}%`,sign:()=>"%"},t);function Oc(e,t,r){return{...e,size:void 0,typed(n,a){let[s,i]=n===null?[null,Object.keys(t)[0]]:r.split(n);return{size:e.typed(s,a),unit:i}},read({size:n,unit:a},s){let i=e.read(n,s);return i===null?null:r.join(i,a)},words(n,a){let[s,i]=r.split(n);return`${e.words(s,a)} ${t[i]}`},understood:({size:n},a)=>e.understood?.(n,a),Control:({value:n,onChange:a,input:s,place:i})=>o("span",{class:"pair",children:[o(e.Control,{value:n.size,onChange:u=>a({...n,size:u}),input:s,place:i}),o("select",{"aria-label":`${s["aria-label"]}: ${r.unitLabel}`,value:n.unit,onInput:u=>a({...n,unit:u.currentTarget.value}),children:Object.entries(t).map(([u,l])=>o("option",{value:u,children:l}))})]})}}var Ar=(e,t={up:"more",down:"less"})=>Oc(e,t,{unitLabel:"direction",split(r){let n=typeof r=="number"?Math.abs(r):r.replace("-","");return[n,n===r?"up":"down"]},join(r,n){if(String(r).startsWith("-"))throw"Leave out the minus sign, and choose the direction beside it.";return n==="up"||Number(r)===0?r:typeof r=="number"?-r:`-${r}`}});var Ti={days:86400,weeks:7*86400,hours:3600,minutes:60,seconds:1};function on(e,t={}){let r=Object.fromEntries(Object.keys(Ti).map(a=>[a,a]));return{...Oc(Qt(e,t),r,{unitLabel:"unit",split(a){let s=["days","hours","minutes","seconds"].find(i=>a%Ti[i]===0);return[String(a/Ti[s]),s]},join(a,s){let i=BigInt(kn(a,6))*BigInt(Ti[s]);if(i%1000000n!==0n)throw"Enter a length that comes to whole seconds.";if(i>=2n**31n*1000000n)throw"That is too long.";return Number(i/1000000n)}}),words:rr}}function _i(e,{optional:t,...r}={}){let n=a=>{let[,s,i="00",u]=/^(\d{1,2})(?:[:.h]([0-5]\d))?\s*([ap]m)?$/i.exec(a.trim())??[];if(s===void 0||u&&(Number(s)<1||Number(s)>12))return;let l=u?Number(s)%12+(u.toLowerCase()==="pm"?12:0):Number(s),c=`${String(l).padStart(2,"0")}:${i}`;return c<="24:00"?c:void 0};return{...de(e,r),size:"short",read(a){if(a.trim()===""&&t)return null;if(n(a)===void 0)throw"Enter a time from 00:00 to 24:00.";return n(a)},understood:a=>n(a)===a.trim()?void 0:n(a)}}var Lc=(e,t={})=>ge(e,{MONDAY:"Monday",TUESDAY:"Tuesday",WEDNESDAY:"Wednesday",THURSDAY:"Thursday",FRIDAY:"Friday",SATURDAY:"Saturday",SUNDAY:"Sunday"},t),Fc="?";function Ir(e,{optional:t,end:r,clock:n="time, if not the whole day",...a}={}){let s=(i,u)=>{let l=i.endsWith("Z")?ao(u,i):i,c=l.slice(11,19);return{date:l.slice(0,10),time:c===(r?"23:59:59":"00:00:00")?"":c.slice(0,5)}};return{label:e,typed:(i,{catalog:u})=>i===null?{date:"",time:""}:s(i,u.timeZone),read({date:i,time:u}){if(i===""&&u===""&&t)return null;if(i===""&&u==="")throw po;if(!/^[12]\d{3}-/.test(i))throw"Complete the date.";if(u===Fc)throw"Complete the time, or leave it empty.";return`${i} ${u}`.trim()},words(i,{catalog:{format:u,timeZone:l}}){let{date:c,time:p}=s(i,l);return p?u.fullDateTime(`${c}T${p}`):u.date(`${c}T00:00`)},Control({value:i,onChange:u,input:l}){let c=p=>{let d=({currentTarget:m})=>{let f=m.validity.badInput?Fc:m.value;f!==i[p]&&u({...i,[p]:f})};return{type:p,value:i[p]===Fc?"":i[p],onInput:d,onKeyUp:d}};return o("span",{class:"pair",children:[o("input",{...l,max:"2999-12-31",...c("date")}),o("input",{"aria-label":`${l["aria-label"]}: ${n}`,onBlur:l.onBlur,...c("time")})]})},...a}}var bn=["customerName","customerReference","validUntil","note"],fo=e=>e&&new Date(e).toISOString(),Ba=e=>({...Object.fromEntries(bn.map(t=>[t,e[t]])),validUntil:fo(e.validUntil)});function ea(e=null){let t=Ir("Valid until",{optional:!0,end:!0});return{customerName:de("Customer",{optional:!0}),customerReference:de("Reference",{optional:!0}),validUntil:{...t,read(r,n){let a=t.read(r,n),s=`${r.date}T${r.time||"24:00"}`<=ao(n.catalog.timeZone,Date.now());if(a&&s&&!We(r,t.typed(fo(e),n)))throw"That has passed, so nobody could accept the quote.";return a}},note:de("Note for the customer",{optional:!0,lines:2})}}function ug(e){let t=(r,n)=>n===0?[]:[{id:r,name:r,cents:n}];return[...e.lines.map(({itemId:r,name:n,quantity:a,priceInCents:s})=>({id:`line ${r??n}`,name:n,quantity:a,cents:s})),...t("Promotion",-e.promotionInCents),...t("Discount",-e.discountInCents),...t("Coupon",-e.couponInCents),...e.fees.map(({feeId:r,name:n,priceInCents:a})=>({id:r,name:n,cents:a})),...t("Exempt from tax",-e.exemptedTaxInCents),...t(e.taxMode==="INCLUSIVE"?"Tax included":"Tax",e.taxInCents),...t("Refundable deposit",e.depositInCents)]}function cw(e,t){let r=[...e],n=i=>r.some(i)?r.splice(r.findIndex(i),1)[0]:void 0,s=t.filter(i=>!n(u=>u.id===i.id&&u.quantity===i.quantity&&u.cents===i.cents)).map(i=>[n(u=>u.id===i.id),i]);return[...r.map(i=>[i]),...s]}function Vc(e,t,{format:r}){if(e.currency!==t.currency)return"in another currency";let n=t.totalInCents-e.totalInCents;return n===0?"the same":`${r.moneyIn(t,Math.abs(n))} ${n>0?"more":"less"}`}function Ei({number:e,before:t,after:r}){let n=$(),{format:a}=n,s=(i,u)=>o("td",{class:"amount",children:[u?a.moneyIn(i,u.cents):"\u2013",u?.quantity!==void 0&&o("small",{class:"below",children:[" for ",a.number(u.quantity)]})]});return o(se,{title:`Compared with quote ${e}`,children:o("table",{class:"sum difference",children:[o("thead",{children:o("tr",{children:[o("th",{children:"What differs"}),o("th",{class:"amount",children:"Was"}),o("th",{class:"amount",children:"Is"})]})}),o("tbody",{children:[cw(ug(t),ug(r)).map(([i,u])=>o("tr",{children:[o("th",{scope:"row",children:(u??i).name}),s(t,i),s(r,u)]})),o("tr",{class:"grand",children:[o("th",{scope:"row",children:["Total ",o("small",{class:"below",children:Vc(t,r,n)})]}),o("td",{class:"amount",children:a.moneyIn(t,t.totalInCents)}),o("td",{class:"amount",children:a.moneyIn(r,r.totalInCents)})]})]})]})})}function Ri({page:e,frameRef:t}){let r=ee(null),n=t??r,[a,s]=V();return ue(()=>{if(!a)return;let[i,u]=[n.current,new DOMParser().parseFromString(e,"text/html").documentElement];a.documentElement.replaceWith(u);let l=()=>{i.style.height=`${u.offsetHeight+1}px`},c=new ResizeObserver(()=>requestAnimationFrame(l));return l(),c.observe(i),()=>c.disconnect()},[e,a]),o("iframe",{ref:n,class:"document",title:"The customer's document",sandbox:"allow-same-origin allow-modals",srcdoc:"<!doctype html>",onLoad:i=>s(i.currentTarget.contentDocument)})}function Mi({calculation:e}){let{format:t,withAmounts:r}=$(),n=l=>t.moneyIn(e,l),a=(l,c)=>c!==0&&o(hr,{kind:"down",label:l,amount:n(-c)}),s=({missingInCents:l,missingQuantity:c})=>l?`needs ${n(l)} more`:c?`needs ${ke(c,"more piece")}`:"is outdone by another promotion",i=(l,c)=>e.taxValues.map(({name:p,percentage:d,taxInCents:m})=>o(hr,{kind:c,label:`${l}${p} (${t.number(d)}%)`,amount:n(m)})),u=e.taxMode==="EXCLUSIVE"&&e.taxValues.length>0;return o("table",{class:"sum",children:o("tbody",{children:[o(hr,{label:"Subtotal",amount:n(e.subtotalInCents)}),a(`Promotion ${e.promotion?.name}`,e.promotionInCents),a("Discount",e.discountInCents),a(`Coupon ${e.couponCode}`,e.couponInCents),e.missedPromotions.map(l=>o(hr,{kind:"quiet",label:`${l.name} ${s(l)}`,amount:""})),e.fees.map(({name:l,priceInCents:c,explanation:p})=>o(hr,{label:o(O,{children:[l," ",p.map(({description:d})=>o("small",{class:"below",children:r(d)}))]}),amount:n(c)})),a("Exempt from tax",e.exemptedTaxInCents),u&&e.netInCents!==e.subtotalInCents&&o(hr,{kind:"subtotal",label:"Without tax",amount:n(e.netInCents)}),u&&i(""),o(hr,{kind:"grand",label:"Total",amount:n(e.totalInCents)}),!u&&i("Includes ","quiet"),e.instalments.map(({name:l,amountInCents:c,dueAt:p})=>o(hr,{kind:"quiet",label:`Of which ${l}, due ${p?t.date(p):"on acceptance"}`,amount:n(c)})),e.depositInCents!==0&&o(O,{children:[o(hr,{label:"Refundable deposit",amount:n(e.depositInCents)}),o(hr,{kind:"subtotal",label:"To pay",amount:n(e.payableInCents)})]})]})})}var Nc=Ye(void 0),ta=()=>Ve(Nc);var ki=1e9,pw=4;function Oi(e,t,r){let n=Ws(r),a=n+((pw-Ma(n)+7)%7||7)*86400+10*3600,s=t.options?.split(",");return{from:t.from??tr(a),till:t.till??tr(a+4*86400),length:pr(t.length).find(i=>i<2**31),quantity:t.quantity??String(e.firstQuantity),optionIds:e.optionGroups.flatMap(i=>Qc(i,s)),measures:e.measures.map(i=>dw(i,t)),lost:{options:(s??[]).filter(i=>i&&!e.optionGroups.some(({options:u})=>u.some(l=>l.id===i))).length,measures:ni(t).filter(i=>!e.measures.some(u=>u.name===i))}}}function dw(e,t){let{name:r,min:n,step:a,defaultValue:s}=e,i=(t.fill||t.case)&&s===null?a?si(n,a):n:"",u=t[ka(r)]??i;return{measure:e,text:u,value:Rr(u)}}var Fi=({measures:e})=>Fo(e.flatMap(({measure:{name:t},text:r})=>r?[{name:t,value:r}]:[]));function Qc(e,t){let r=e.options.map(s=>s.id),n=r.filter(s=>t?.includes(s));return n.length===0&&(t===void 0||e.maxChoices===1)?r.slice(0,e.minChoices):n}function mw(e){let[t]=e.includes(",")?[]:pr(e.trim());return t!==void 0&&t<=ki?t:void 0}function Li(e,{from:t,till:r,length:n,optionIds:a,...s}){let i=mw(s.quantity);if(!i)return"Enter a quantity: a whole number from 1 to a billion.";let u=s.measures.flatMap(({measure:{name:c},value:p})=>p?[{name:c,value:p}]:[]),l={id:e.id,quantity:i,optionIds:a,measures:u.length>0?u:void 0};return e.dated?n?{...l,chargeLength:n}:!fn(t)||!fn(r)?"Enter a date and a time for both the pickup and the return.":!Gs(r)&&Je(r)<=Je(t)?"The return must be after the pickup.":{...l,from:t,till:r}:l}var fw=new Intl.ListFormat("en-GB");function lg({measurePrices:e,productGroup:t}){let r=e.flatMap(({measures:n})=>n.map(a=>a.toLowerCase()));return t.measures.filter(({name:n})=>r.includes(n.toLowerCase()))}function Vi(e){let t=lg(e).map(({name:n})=>n),r=e.measurePrices.some(({basis:n,tierScope:a})=>n==="PIECES"||a==="LINE");return fw.format(r?[...t,"quantity"]:t)||void 0}function cg({measurePrices:e,basePriceInCents:t,productGroup:r}){let{priceType:n}=r;return e.length===0||n==="RUN_SIZE"||n==="RATE_CARD"?!1:n==="NONE"||t===0}var pg=e=>lg(e).some(({defaultValue:t})=>t===null);var yw={MINUTES:{noun:"minute",seconds:60},HOURS:{noun:"hour",seconds:3600},DAYS:{noun:"day",seconds:86400},WEEKS:{noun:"week",seconds:7*86400},MONTHS:{noun:"month",seconds:30*86400},YEARS:{noun:"year",seconds:365*86400}};function Ni({rates:e}){return e.filter(({extra:t,priceInCents:r})=>!t||r>0).map(({quantity:t,period:r,extra:n,priceInCents:a})=>{let{noun:s,seconds:i}=yw[r];return{name:n?`each extra ${s}`:ke(t,s),length:t*i,extra:n,priceInCents:a}}).sort((t,r)=>Number(t.extra)-Number(r.extra)||t.length-r.length)}var dg=5,gw={NO_PRICE:[],NEXT_RUN:["A quantity between runs costs as much as the next run"],INTERPOLATE:["A quantity between runs is priced between them"]};function mg(e,t){let r=Vi(e);return cg(e)?[`Priced by ${r}`]:[...hw(e,t),...r?[`Plus a charge by ${r}`]:[]]}function hw(e,t){let r=e.productGroup,n=t.money(e.basePriceInCents),a=fg(e,t);switch(r.priceType){case"NONE":return["Free"];case"FIXED":return[`Fixed price of ${n}`,...a];case"SIMPLE":{let s=r.chargeStep?`, in steps of ${rr(r.chargeStep)}`:"";return[`${n} per ${r.pricePeriod.toLowerCase()}${s}`,...a]}case"STRUCTURE":return[`Base price ${n}, by ${r.priceStructure?.name??"a price structure"}`,...a];case"PRIVATE_STRUCTURE":return bw(e,t);case"RUN_SIZE":return["Priced by run size",...gw[r.betweenRuns]];case"RATE_CARD":return Sw(e,t)}}function bw(e,t){let r=e.productGroup.priceStructure?.priceTiles.map(({name:a})=>a)??[];return[r.length>0?`Rates for ${$c(r)}`:"Priced by a rate table of its own",...fg(e,t).length>0?["With season prices"]:[]]}function Sw(e,t){let r=Ni(e).map(({name:a,priceInCents:s})=>`${t.money(s)} for ${a}`);if(r.length===0)return["No rates yet"];let n=e.productGroup.rateStrategy==="CHEAPEST";return[$c(r),n?"Takes the best rate":"Rounds up to the next rate"]}function fg({seasonPrices:e,productGroup:{priceRuleset:t}},r){let a=(t&&!t.archived?t.priceRules:[]).flatMap(({id:s,name:i,seasonal:u})=>{let l=u&&e.find(({priceRuleId:c})=>c===s);return l?[`${i} ${r.money(l.basePriceInCents)}`]:[]});return a.length>0?[$c(a)]:[]}function $c(e){let t=e.length-dg;return e.slice(0,dg).join(", ")+(t>0?` and ${t} more`:"")}async function Bn(e,t,r){let{product:n,bundle:a}=await M(df,{id:e},r);if(a){let d=[`Bundle of ${ke(a.bundleItems.length,"item")}`];return{id:e,name:a.name,kind:"bundle",dated:!0,facts:d,firstQuantity:1,tiles:[],tileNoun:"tile",optionGroups:[],measures:[],measurePrices:[],pricedBetweenRuns:!1,needsMeasure:!1}}if(!n)return null;let{name:s,sku:i,productGroup:u}=n,l=u.priceType==="RUN_SIZE",c=l?n.quantityPrices.map(d=>d.startQty):[],p=[i??"",u.name===s?"":u.name].filter(Boolean);return{id:e,name:s,kind:l?"run":"product",dated:!l&&u.productType!=="SALES_ITEM",facts:[...p,...mg(n,t)],firstQuantity:c.length>0?Math.min(...c):1,tiles:Iw(n),tileNoun:u.priceType==="RATE_CARD"?"rate":"tile",chargeStep:u.chargeStep??void 0,optionGroups:u.optionGroups,measures:u.measures,measurePrices:n.measurePrices,chargedBy:Vi(n),pricedBetweenRuns:l&&u.betweenRuns!=="NO_PRICE",needsMeasure:pg(n)}}function Iw(e){let{priceType:t,priceStructure:r}=e.productGroup;return t==="RATE_CARD"?Ni(e).filter(({extra:a})=>!a):(t==="STRUCTURE"||t==="PRIVATE_STRUCTURE")&&r?.priceTiles||[]}async function Qi(e,t){let{bySku:r,byWords:n,bundles:a}=await M(Wf,{text:e},t),i=[{title:"Products",items:[...new Map([...r.nodes,...n.nodes].map(u=>[u.id,u])).values()].map(({id:u,name:l,sku:c,productGroup:p})=>{let d=[c,p.name!==l&&p.name];return{id:u,name:l,detail:d.filter(Boolean).join(" \xB7 ")}})},{title:"Bundles",items:a.nodes.map(u=>({...u,detail:""}))}];return{text:e,sections:i.filter(({items:u})=>u.length>0),more:[n,a].some(u=>u.totalCount>u.nodes.length)}}var $i=e=>t=>{let r={ArrowDown:1,ArrowUp:-1}[t.key];r&&(t.preventDefault(),e()[e().indexOf(t.target)+r]?.focus())};var yg=8;function hg({onAdd:e,children:t}){let{format:r}=$(),{scope:n}=Ft(),[a,s]=V(""),[i,u]=V(),l=ee(null),c=()=>[...l.current.querySelectorAll("input, li button")],p=a.trim(),d=ce("items to add",p,async h=>p?gg(p,h):[]),m=ee(Promise.resolve()),f=ee(e);f.current=e;let y=h=>{s(""),u(void 0),c()[0].focus(),m.current=m.current.then(async()=>{let C=h??(await gg(p,{scope:n}))[0]?.id,w=C&&await Bn(C,r,{scope:n});if(!w)throw`Nothing matches \u201C${p}\u201D, so no line was added.`;f.current(w),requestAnimationFrame(()=>l.current?.contains(document.activeElement)&&l.current.scrollIntoView({block:"nearest"}))}).catch(C=>u(He.of(C)))};return o("div",{class:"stack adder",ref:l,onKeyDown:$i(c),children:[o("div",{class:"toolbar",children:[o("input",{type:"search","aria-label":"Add a product or a bundle",placeholder:"Add by name or SKU",maxLength:200,value:a,onInput:h=>s(h.currentTarget.value),onKeyDown:({key:h,isComposing:C})=>h==="Enter"&&!C&&p&&y()}),t]}),i&&o(On,{failure:i}),p&&o(pe,{answer:d,children:h=>o(O,{children:[o("ul",{class:"choices","aria-label":"Found",children:h.slice(0,yg).map(({id:C,name:w,detail:D})=>o("li",{children:o("button",{type:"button",onClick:et(()=>y(C)),children:[w," ",o("small",{children:D})]})},C))}),h.length>yg&&o("p",{class:"note",children:"There are more. Type on to narrow the list."}),h.length===0&&!d.pending&&o("p",{class:"note",children:"Nothing matches. Try fewer words, or a part of the name or the SKU."})]})})]})}async function gg(e,t){let r=(await Qi(e,t)).sections.flatMap(a=>a.items),n=({name:a})=>+(a.toLowerCase()===e.toLowerCase());return r.sort((a,s)=>n(s)-n(a))}var Uc=3,Cw=new Intl.ListFormat("en-GB");function ra(e){return[...new Set(e.flatMap(({priceList:t})=>t?.name??[]))]}function ww(e){let t=e.slice(0,Uc).map(r=>`\u201C${r}\u201D`);return e.length>Uc&&t.push(`${e.length-Uc} more`),`Price ${e.length>1?"lists":"list"} ${Cw.format(t)}`}function Mr({names:e}){return e.length>0?o("p",{class:"list-name",children:ww(e)}):null}function Ui({regular:e,price:t}){let{format:r}=Ge();return e==null||t===void 0||BigInt(e)===BigInt(t)?null:o("span",{class:"regular",children:["Regular price ",o("s",{children:r.money(e)})]})}var Ga=(e,t,r)=>r?`${e.number(t)} ${r}`:e.number(t),qi=(e,{name:t,value:r,unit:n})=>`${t} ${Ga(e,r,n)}`;function Bi(e,t){let r=Oi(e,t,$().timeZone),n=Li(e,r),[a,s]=typeof n=="string"?[void 0,n]:[n,void 0],{offers:i,measureProblems:u}=xw(e,r,a),l=u.size>0?"Correct the marked fields to see the price.":void 0;return{item:e,fields:r,order:a,offers:i,measureProblems:u,obstacle:s??l}}function qc(e,t){let r=e.kind==="run"||e.optionGroups.length>0||e.measures.length>0;return zt("offers",t,async(n,a)=>{if(!(!t||!r))try{return{offers:(await M(ko,{...t,context:n},a)).configurator}}catch(s){return{refused:vw(t,He.of(s))}}}).data}function xw(e,t,r){let n=qc(e,r),a=t.measures.filter(({text:s,value:i})=>s.trim()!==""&&i===void 0).map(({measure:s})=>[s.name,Lo]);return{offers:a.length>0?void 0:n?.offers,measureProblems:new Map([...n?.refused??[],...a])}}function vw(e,{problems:t}){return t.flatMap(r=>{let[n,a]=r.extensions?.field??[],s=n==="measures"&&typeof a=="number"&&e.measures?.[a];return s?[[s.name,Vo(r)]]:[]})}var Pw=12;function Gi(e){let{format:t}=$(),r=e.offers?.runSizes??[];return r.length===0||r.length>Pw?null:o("div",{class:"chips",role:"group","aria-label":"Run sizes",children:r.map(({quantity:n})=>o("button",{type:"button",class:"chip","aria-pressed":n===e.chosen,onClick:()=>e.onChoose(n),children:t.number(n)}))})}function Wi({group:e,chosen:t,offers:r,onChange:n}){let{format:a}=Ge(),{minChoices:s,maxChoices:i}=e,u=vr(),l=(y,h)=>{let C=i===1?e.options.map(D=>D.id):[y],w=t.filter(D=>!C.includes(D));n(h?[...w,y]:w)},c=r?.optionGroups.flatMap(({options:y})=>y)??[],p=e.options.map(({id:y,name:h})=>{let C=c.find(({option:I})=>I.id===y),w=C?.priceInCents?a.signedMoney(C.priceInCents):"",D=C?.reason&&C.reason!==r?.reason?C.reason:void 0;return{id:y,name:h,obstacle:D,note:C?.available===!1?"not available":w}}),d=new Set(p.flatMap(({obstacle:y})=>y??[])),m=s===1&&i===1,f=s===i?`choose ${s}`:`choose ${s} to ${i}`;return o("fieldset",{children:[o("legend",{children:[e.name," ",o("small",{children:s>0?f:i>1?`up to ${i}`:"optional"})]}),o("div",{class:"chips",children:p.map(({id:y,name:h,obstacle:C,note:w})=>o("label",{class:"chip",children:[o("input",{type:m?"radio":"checkbox",name:u,checked:t.includes(y),disabled:C!==void 0&&!m&&!t.includes(y),"aria-describedby":C&&u,onChange:D=>l(y,D.currentTarget.checked)}),h," ",o("small",{children:w})]}))}),o("div",{id:u,children:[...d].map(y=>o("p",{class:"note",children:dt(y)}))})]})}function Hi({measure:e,text:t,value:r,problem:n,onInput:a}){let{format:s}=$(),{name:i,unit:u,defaultValue:l}=e,c=vr(),p=r!==void 0&&/[.,]/.test(t)&&s.number(r)!==t.trim();return o("div",{class:"measure",children:[o(It,{label:Lt(u?`${i} (${u})`:i),children:o("input",{inputMode:"decimal",autoComplete:"off",value:t,placeholder:l===null?void 0:s.number(l),"aria-invalid":n!==void 0,"aria-describedby":c,onInput:d=>a(d.currentTarget.value)})}),o("div",{id:c,"aria-live":"polite",children:[o("p",{class:n?"problem":"note",children:n??Dw(e,s)}),p&&o("p",{class:"note",children:["Read as ",Ga(s,r,u),"."]})]})]})}function Dw({min:e,max:t,step:r,unit:n,defaultValue:a},s){let i=t===null?`At least ${Ga(s,e,n)}`:`${s.number(e)} to ${Ga(s,t,n)}`,u=r===null?"":`, in steps of ${s.number(r)}`,l=a===null?"":` ${s.number(a)} if empty.`;return`${i}${u}.${l}`}var Bc=Ye(void 0),Gc=()=>Ve(Bc),Wc=(e,t)=>({...qt(e,t),size:"wide",typed:r=>r??[]});function Hc({count:e,noun:t,onDrop:r}){return e===0?null:o("button",{type:"button",class:"button",onClick:r,children:["Drop ",ke(e,t)," that it no longer has"]})}var bg=e=>({...Wc("Measures",e),typed:(t,{catalog:r})=>(t??[]).map(({name:n,value:a})=>({name:n,value:r.format.typed(a)})),read:t=>t.flatMap(({name:r,value:n})=>{if(n.trim()!==""&&Rr(n)===void 0)throw`${Lt(r)}: ${Lo}`;return n.trim()===""?[]:{name:r,value:Rr(n)}}),Control({value:t,onChange:r}){let{item:n}=Gc(),a=i=>u=>u.name.toLowerCase()===i.toLowerCase(),s=t.filter(({name:i})=>n.measures.some(a(i)));return o("div",{class:"measures",children:[n.measures.map(i=>{let{name:u}=i,l=t.find(a(u))?.value??"",c=p=>r([...t.filter(d=>!a(u)(d)),{name:u,value:p}]);return o(Hi,{measure:i,text:l,value:Rr(l),onInput:c},u)}),o(Hc,{count:t.length-s.length,noun:"measure",onDrop:()=>r(s)})]})}}),Sg=e=>({...Wc("Options",e),Control({value:t,onChange:r}){let{item:n,offers:a}=Gc(),s=t.filter(i=>n.optionGroups.some(({options:u})=>u.some(l=>l.id===i)));return o("div",{class:"option-groups",children:[n.optionGroups.map(i=>o(Wi,{group:i,chosen:t,offers:a,onChange:r},i.id)),o(Hc,{count:t.length-s.length,noun:"option",onDrop:()=>r(s)})]})}}),Ig=e=>({...Wc("In the bundle",e),Control({value:t,onChange:r}){let{id:n}=Gc().item,a=ce("bundle choices",n,async s=>{let{bundle:i}=await M(Rm,{id:n},s),u=i?.bundleItems.filter(({product:l})=>!l)??[];return Promise.all(u.map(async({id:l,productGroup:c})=>({id:l,name:c.name,products:(await M(Mm,{id:c.id},s)).productGroup.products})))});return o(pe,{answer:a,keepsStale:!0,children:s=>{let i=t.filter(({bundleItemId:l,productId:c})=>s.some(({id:p,products:d})=>p===l&&d.some(m=>m.id===c))),u=(l,c)=>r([...t.filter(p=>p.bundleItemId!==l),...c?[{bundleItemId:l,productId:c}]:[]]);return o("div",{class:"actions",children:[s.map(({id:l,name:c,products:p})=>o(It,{label:c,children:o("select",{value:i.find(({bundleItemId:d})=>d===l)?.productId??"",onInput:d=>u(l,d.currentTarget.value),children:[o("option",{value:"",children:"The cheapest"}),p.map(d=>o("option",{value:d.id,children:d.name}))]})},l)),s.length===0&&o("p",{class:"note",children:"There is nothing to choose."}),o(Hc,{count:t.length-i.length,noun:"choice",onDrop:()=>r(i)})]})}})}});function Cg({onMove:e,...t}){let{staff:r,format:n}=$(),{line:a,index:s,count:i}=t,u=a.itemId,l=ce("item",u,async c=>u?Bn(u,n,c):null);return o("div",{class:"details stack",role:"group","aria-label":"Details of the line",children:[u&&o(pe,{answer:l,keepsStale:!0,children:c=>c&&o(Aw,{item:c,...t})}),r&&o(O,{children:[o(Oe,{only:["name","priceEachInCents","_creditInCents","units","unit"]}),o(Oe,{only:["agreedPriceInCents","discountPercentage","description","discountable","taxable","taxCategoryId"]})]}),o("div",{class:"form-fields",children:[o(Gt,{name:"from"}),o(Gt,{name:"till"}),o("div",{class:"position",children:o(It,{label:"Position",children:o("select",{"aria-label":"Position",value:s,onInput:c=>e(Number(c.currentTarget.value)),children:Array.from({length:i},(c,p)=>o("option",{value:p,children:p+1}))})})})]})]})}function Aw({item:e,line:t,index:r,read:n}){let a=hn(),{quantity:s,optionIds:i,measures:u,...l}=n.lines[r]??{},{from:c,till:p}=l.from?l:n,d=s&&u&&{id:e.id,quantity:s,optionIds:i,measures:u,...c&&p&&{from:c,till:p}},m=qc(e,d||void 0)?.offers,f=[e.measures.length+t.measures.length>0&&"measures",e.optionGroups.length+t.optionIds.length>0&&"optionIds",e.kind==="bundle"&&"bundleChoices"].filter(y=>y!==!1);return o(Bc.Provider,{value:{item:e,offers:m},children:[o("p",{class:"note",children:e.facts.join(" \xB7 ")}),o(Gi,{offers:m,chosen:s,onChoose:y=>a.setValue(`lines.${r}.quantity`,String(y))}),o(Oe,{only:f})]})}var Kc=e=>e._kind==="item"?e._name:e.name?.trim()||(e._kind==="credit"?"Credit":"Custom line");function Tw(e,t,r,n){let a=s=>n.fullDateTime(`${s.slice(0,10)}T${s.slice(11)||"00:00"}`);return[e.from&&e.till&&`${a(e.from)} \u2013 ${a(e.till)}`,t.followsLength&&t.chargeLabel,t.quantity>1&&t.priceEachInCents&&!e.units&&`${r(t.priceEachInCents)} each`,e.units&&`${n.number(e.units)} ${e.unit??"units"} at ${r(t.priceEachInCents)}`,...t.measures.map(s=>qi(n,s)),...t.measureCharges.filter(s=>s.priceInCents!==0).map(s=>`${s.name} ${r(s.priceInCents)}`),...t.options.map(s=>s.name),...t.children.map(s=>`${n.number(s.quantity)} \xD7 ${s.name}`),typeof e.agreedPriceInCents=="number"&&"agreed price",e.discountPercentage&&`${n.number(e.discountPercentage)}% off`].filter(Boolean)}function wg({line:e,index:t,count:r,read:n,fields:a,price:s,sums:i,isStale:u,isOpen:l,onToggle:c,onMove:p,onRemove:d}){let{format:m}=$(),f=hn(),[y,h]=[Kc(e),`lines.${t}`],C=v=>m.moneyIn(i,v),{problems:w}=Ve($n),D=[...w].filter(([v])=>v===h||v===`${h}.quantity`||!l&&v.startsWith(`${h}.`)),I=(v,T,b)=>{let g=t+v>=0&&t+v<r;return o("button",{type:"button",class:`remove ${b}`,"aria-label":`Move ${y} ${b}`,"aria-disabled":!g,onClick:et(()=>g&&p(t+v,`.${b}`)),children:T})};return o("li",{"data-line":e._key,children:[o("div",{class:"what",children:[o("button",{type:"button",class:"name","aria-expanded":l,onClick:c,children:y}),o("small",{children:s&&Tw(n.lines[t]??{},s,C,m).join(" \xB7 ")}),s&&o(Mr,{names:ra([s,...s.children])})]}),o("input",{inputMode:"numeric",autoComplete:"off","aria-label":`Quantity of ${y}`,"aria-invalid":w.has(`${h}.quantity`),value:e.quantity,onInput:v=>f.setValue(`${h}.quantity`,v.currentTarget.value)}),o("span",{class:u?"amount stale":"amount",children:s&&C(s.priceInCents)}),o("span",{class:"line-buttons",children:[I(-1,"\u2191","up"),I(1,"\u2193","down"),o("button",{type:"button",class:"remove","aria-label":`Remove ${y}`,onClick:et(d),children:"\xD7"})]}),D.map(([v,T])=>o("p",{class:"problem",tabIndex:-1,children:[v!==h&&`${a.get(v)?.label}: `,T]})),l&&o(Cg,{line:e,index:t,count:r,read:n,onMove:v=>p(v,".position select")})]})}var _w=e=>e.percentage!=null?"PERCENT":e.amountInCents!=null?"AMOUNT":"REST",Ki=({currency:e,...t}={})=>or("Instalments",{name:de("Name of the instalment",{placeholder:"Down payment"}),_share:ge("Is",{PERCENT:"a percentage",AMOUNT:"an amount",REST:"the rest"},{derive:_w}),percentage:it("Percentage",{when:r=>r._share==="PERCENT"}),amountInCents:Ke("Amount",{when:r=>r._share==="AMOUNT",currency:e}),daysBeforePickup:mt("Days before the pickup",{empty:null,hint:"Empty: on acceptance."})},{noun:"instalment",start:{_share:"PERCENT"},hint:"The last one is the rest.",...t});var At=25,Gn=e=>({page:pr(e.page).find(t=>t<1e6)??1,onPage:t=>Ae({page:t>1?String(t):void 0})});function Wt({page:e,total:t,size:r=At,onPage:n}){let{number:a}=$().format,s=Math.max(1,Math.ceil(t/r));if(s===1&&e===1)return null;let i=(u,l)=>o("button",{type:"button",class:"button","aria-disabled":l<1||l>s,onClick:()=>l>=1&&l<=s&&n(l),children:u});return o("div",{class:"actions pager",children:[i("Previous",Math.min(e-1,s)),o("span",{class:"note",children:[a(Math.min((e-1)*r+1,t))," to ",a(Math.min(e*r,t))," of"," ",a(t)]}),i("Next",e+1)]})}var Wn=(...e)=>e.filter(Boolean).join(" \xB7 "),zc=(e,t)=>e.filter(({name:r})=>r.toLowerCase().includes(t.trim().toLowerCase()));function ji(e,{search:t,page:r}){let n=zc(e,t);return{rows:n.slice((r-1)*At,r*At),total:n.length}}function Hn({list:e},t){return{rows:e.nodes.map(r=>({id:r.id,name:r.name,detail:t(r)})),total:e.totalCount}}var Kn=({search:e,archived:t,page:r})=>({search:e.trim(),archived:t,page:{number:r,size:At}}),xg=(e,{format:t})=>`${e.percentage?`${t.number(e.percentage)}%`:t.money(e.amountInCents??0)} off`,jc=({validFrom:e,validTill:t},{format:r})=>[e&&`from ${r.date(e)}`,t&&`until ${r.date(t)}`].filter(Boolean).join(" "),Yc={ALWAYS:"Always charged",OPT_OUT:"The customer may decline it",OPT_IN:"Only if the customer wants it"},Ew={product:async(e,t,r)=>Hn(await M(jm,Kn(e),r),({name:n,sku:a,productGroup:s})=>Wn(a,s.name!==n&&s.name)),group:async(e,t,r)=>Hn(await M(zm,Kn(e),r),n=>Wn(!n.showInStore&&"Hidden from the store")),bundle:async(e,t,r)=>Hn(await M(Ym,Kn(e),r),n=>ke(n.bundleItems.length,"item")),ruleset:async(e,t,r)=>Hn(await M(Xm,Kn(e),r),n=>ke(n.priceRules.length,"rule")),structure:async(e,t,r)=>Hn(await M(Zm,Kn(e),r),({priceTiles:n})=>Wn(...n.slice(0,6).map(({name:a})=>a))),list:async(e,t,r)=>Hn(await M(Jm,Kn(e),r),n=>Wn(n.customerGroups.slice(0,3).join(", ")||"Everybody",n.currency,jc(n,t))),coupon:async(e,t,r)=>Hn(await M(ef,Kn(e),r),n=>Wn(xg(n,t),jc(n,t),`used ${ke(n.redemptions,"time")}`)),promotion:async(e,t,r)=>Hn(await M(tf,Kn(e),r),n=>Wn(xg(n,t),jc(n,t))),async fee(e,t,r){let{fees:n}=await M(rf,{archived:e.archived},r);return ji(n.map(({id:a,name:s,mode:i})=>({id:a,name:s,detail:Yc[i]})),e)},async tax(e,{format:t},r){let{taxCategories:n}=await M(nf,{},r),a=({taxRates:s})=>Wn(...s.map(i=>`${i.name} ${t.number(i.percentage)}%`));return ji(n.map(s=>({...s,detail:a(s)||"No tax"})),e)},async options(e,t,r){let{sharedOptionGroups:n}=await M(Ll,{},r);return ji(n.map(({id:a,name:s,options:i})=>({id:a,name:s,detail:Wn(...i.slice(0,6).map(u=>u.name))})),e)},async option(e,t,r){let{sharedOptionGroups:n}=await M(Ll,{},r);return ji(n.flatMap(a=>a.options.map(s=>({...s,detail:a.name}))),e)}},zi=(e,t,r,n)=>Ew[e](t,r,n);function Sn({title:e,kind:t,none:r,first:n=[],without:a=[],onPick:s,onClose:i}){let u=$(),[l,c]=V({search:"",page:1}),p=ce("picker",[t,l],m=>zi(t,{...l,archived:!1},u,m)),d=({id:m,name:f,detail:y})=>o("li",{children:o("button",{type:"button",onClick:()=>(s(m),i()),children:[f," ",o("small",{children:y})]})},m);return o(Ur,{title:e,onClose:i,children:[o("input",{type:"search","aria-label":"Search",placeholder:"Search",maxLength:200,value:l.search,onInput:m=>c({search:m.currentTarget.value,page:1})}),o(pe,{answer:p,children:({rows:m,total:f})=>{let h=[...l.page===1?zc(n,l.search):[],...m.filter(C=>!n.some(({id:w})=>w===C.id))].filter(({id:C})=>!a.includes(C));return o(O,{children:[o("ul",{class:"choices",children:[r&&d({id:null,name:r}),h.map(d)]}),h.length===0&&o("p",{class:"note",children:l.search?"Nothing matches.":"There is nothing to choose yet. Add it under Catalog."}),o(Wt,{page:l.page,total:f,onPage:C=>c({...l,page:C})})]})}}),o("div",{class:"actions",children:o("button",{type:"button",class:"button",onClick:i,children:"Cancel"})})]})}var Rw=1e3,yo;async function Xc(e,{scope:t}){if(yo?.scope!==JSON.stringify(t)||yo.ids.length===Rw){let r=[],n=new Promise(a=>setTimeout(a)).then(async()=>(yo?.ids===r&&(yo=void 0),(await M(Km,{ids:r},{scope:t})).recordNames));yo={scope:JSON.stringify(t),ids:r,names:n}}return yo.ids.push(e),(await yo.names).find(r=>r.id===e)??null}function an({id:e,otherwise:t="(removed)"}){let{data:r,pending:n}=ce("name",e,a=>Xc(e,a));return r?.id===e?o(O,{children:r.name}):o("span",{"aria-busy":n,children:r===null&&!n?t:"\u2026"})}function ft(e,t,{none:r,...n}={}){return{label:e,typed:a=>a,read(a){if(a===null&&!r)throw po;return a},words:a=>o(an,{id:a}),Control:({value:a,onChange:s})=>o("span",{role:"group","aria-label":e,class:"chosen",children:o(Re,{class:"button pick",label:a?o(an,{id:a}):r??"Choose\u2026",children:i=>o(Sn,{title:e,kind:t,none:r,onPick:s,onClose:i})})}),...n}}function Gr(e,t,{ofForm:r,...n}={}){let a=(s,i)=>r?.(i).find(u=>u.id===s)?.name??o(an,{id:s});return{label:e,size:"wide",typed:s=>s??[],read:s=>s,words:(s,i)=>s.map((u,l)=>[l>0&&", ",a(u,i)]),Control:({value:s,onChange:i,place:u})=>o("div",{role:"group","aria-label":e,class:"chips",children:[s.map(l=>o("button",{type:"button",class:"chip",onClick:()=>i(s.filter(c=>c!==l)),children:[o("span",{class:"unseen",children:"Remove "}),a(l,u)," ",o("span",{"aria-hidden":"true",children:"\xD7"})]},l)),o(Re,{label:"Add\u2026",children:l=>o(Sn,{title:e,kind:t,first:r?.(u),without:[...s,u.row.id],onPick:c=>i([...s,c]),onClose:l})})]}),...n}}var Yi=(e,t,r={})=>({...ge(e,{},r),Control:n=>ge(e,Object.fromEntries(t(ta().offer))).Control(n)}),vg={...qt("Fees"),size:"wide",derive:({feeIds:e=[],declinedFeeIds:t=[],waivedFeeIds:r=[]})=>Object.fromEntries([...e.map(n=>[n,!0]),...[...t,...r].map(n=>[n,!1])]),Control({value:e,onChange:t,input:r}){let{offer:n,calculation:a}=ta(),{staff:s,format:i}=$();return o("div",{class:"chips",role:"group",id:r.id,"aria-label":"Fees",children:n.fees.map(({id:u,name:l,mode:c})=>{let p=e[u]??c!=="OPT_IN",d=a?.fees.find(({feeId:f})=>f===u),m=d?i.moneyIn(a,d.priceInCents):a&&p&&"does not apply";return o("label",{class:"chip",children:[o("input",{type:"checkbox",checked:p,disabled:c==="ALWAYS"&&!s,onChange:()=>t({...e,[u]:!p})}),l," ",o("small",{children:m})]},u)})})}};var go=({root:e})=>e.context?.currency,Zc={optional:!0},Dg=(e,t)=>({from:Ir(e,{optional:!0,clock:"time"}),till:Ir(t,{optional:!0,clock:"time"})}),kr=(...e)=>({when:t=>e.includes(t._kind)}),Pg=e=>({...e,typed:t=>t??!0}),Ag={_key:{...qt(),typed:()=>Bt()},_kind:qt("",{derive:e=>e.itemId?"item":e.priceEachInCents<0?"credit":"custom"}),_name:qt(),itemId:qt(),quantity:mt("Quantity"),measures:bg(kr("item")),optionIds:Sg(kr("item")),bundleChoices:Ig(kr("item")),...Dg("Its own pickup","Its own return")},Mw={...Ag,name:de("Name",kr("custom","credit")),priceEachInCents:{...Ke("Price each",{currency:go,...kr("custom")}),typed:(e,t)=>Ke("",{currency:go}).typed(e<0?null:e,t)},_creditInCents:Ke("Credit each",{currency:go,...kr("credit"),derive:({priceEachInCents:e})=>e<0?-e:null}),units:Qt("Units in one",{empty:null,hint:"Such as 1.5 hours.",...kr("custom","credit")}),unit:{...de("Unit",{...Zc,placeholder:"hours",...kr("custom","credit")}),size:"short"},agreedPriceInCents:Ke("Agreed line price",{empty:null,currency:go,...kr("item","custom")}),discountPercentage:it("Line discount",{empty:null,...kr("item","custom")}),description:de("Description for the customer",{...Zc,lines:2}),discountable:Pg(tt("Promotions, the discount and the coupon apply",kr("custom"))),taxable:Pg(tt("It is taxed",kr("custom","credit"))),taxCategoryId:ft("Tax category","tax",{none:"The default",when:e=>e._kind!=="item"&&e.taxable})},Tg={currency:Yi("Currency",({settings:e})=>[e.currency,...e.currencies.map(({code:t})=>t)].map(t=>[t,t]))},Jc={context:Ko("Who is buying",Tg),...Dg("Pickup","Return"),lines:or("Lines",Ag),_fees:vg,couponCode:de("Coupon code",Zc),taxRegion:Yi("Tax region",({settings:e})=>[["","None"],...e.taxRegions.map(t=>[t,t])])},kw=()=>[{name:"Down payment",_share:"PERCENT",percentage:"50",amountInCents:"",daysBeforePickup:""},{name:"Balance",_share:"REST",percentage:"",amountInCents:"",daysBeforePickup:"0"}],Xi={...ea(),...Jc,context:Ko("Who is buying",{...Tg,customerGroups:Di("Customer groups",{lines:void 0,placeholder:"Separated by commas"}),at:Ir("Time of the order, if not now",{optional:!0,clock:"time"})}),lines:or("Lines",Mw),discountPercentage:it("Discount (%)",{empty:null}),discountInCents:Ke("Or an amount off",{empty:null,currency:go}),taxExempt:tt("Exempt from tax"),depositType:ge("Refundable deposit",{PERCENTAGE:"The products' deposits",PERCENTAGE_TOTAL:"A part of the total",FIXED:"A fixed amount",NONE:"None"}),_depositShare:it("Share of that",{empty:null,hint:"Empty: 100%.",when:e=>e.depositType.startsWith("PERCENTAGE"),derive:e=>e.depositType==="FIXED"?null:e.depositValue}),_depositInCents:Ke("Deposit",{currency:go,when:e=>e.depositType==="FIXED",derive:e=>e.depositType==="FIXED"?e.depositValue:null}),_payment:Yi("Payment",({settings:e})=>[["USUAL",`As usual: ${e.instalments.map(({name:t})=>t).join(", ")||"all at once"}`],["WHOLE","All at once"],["OWN","In instalments of its own"]],{derive:({instalments:e})=>e?e.length>0?"OWN":"WHOLE":"USUAL",then:(e,t)=>e==="OWN"&&t.instalments.length===0?{instalments:kw()}:{}}),instalments:Ki({currency:go,when:e=>e._payment==="OWN",otherwise:e=>e._payment==="WHOLE"?[]:null})},Zi=e=>e.lines;function Ji(e,t){let r=(a,s)=>t.fees.filter(i=>i.mode===a&&e._fees[i.id]===s).map(({id:i})=>i),n=r("ALWAYS",!1);return zo({...e,lines:e.lines.map(a=>a._kind==="credit"?{...a,priceEachInCents:-a._creditInCents}:a),depositValue:e._depositShare??e._depositInCents?.toString(),feeIds:r("OPT_IN",!0),declinedFeeIds:r("OPT_OUT",!1),waivedFeeIds:n.length>0?n:void 0})}function _g(e,t){let[r,n,a]=e;return r==="depositValue"?[t.depositType==="FIXED"?"_depositInCents":"_depositShare"]:/[fF]eeIds$/.test(String(r))?["_fees"]:r==="lines"&&a==="priceEachInCents"&&t.lines[n]._kind==="credit"?[r,n,"_creditInCents"]:e}function Eg({typed:e,priced:t,isStale:r}){let{catalog:n,root:a}=Dr(),{append:s,insert:i,remove:u,move:l}=xi({name:"lines"}),c=Zi(e.spec),p=a.lines,[d,m]=V(),[f,y]=V(),h=ee(null),C=ee();ue(()=>{let g=C.current&&h.current.querySelector(C.current);g&&(g.focus(),C.current=void 0)});let w=({_key:g},x)=>`[data-line="${g}"] ${x}`,D=(g,x)=>{let E=lo(c,{quantity:1,...g},n,a);return s(E,{shouldFocus:!1}),y(void 0),x&&m(E._key),E},I=g=>{let x=g.optionGroups.flatMap(R=>Qc(R)),E=x.length>0||g.measures.length>0||g.kind==="run";D({itemId:g.id,_name:g.name,quantity:g.firstQuantity,optionIds:x},E)},v=(g,x)=>o("button",{type:"button",class:"button",onClick:et(()=>C.current=w(D({_kind:x},!0),".details input")),children:g}),T=new Map(t?.calculation.lines.map((g,x)=>[t.read.lines[x]._key,g])),b=p.map((g,x)=>o(Xo,{spec:c.spec,path:`lines.${x}`,children:o(wg,{line:g,index:x,isStale:r,count:p.length,read:e.input,fields:e.fields,price:T.get(g._key),sums:t?.calculation,isOpen:d===g._key,onToggle:()=>m(d===g._key?void 0:g._key),onMove:(E,R)=>(C.current=w(g,R),l(x,E)),onRemove:()=>{C.current=".removed button",y({line:structuredClone(g),index:x}),u(x)}})},g._key));if(f){let g=Math.min(f.index,p.length),x=()=>{C.current=w(f.line,"button"),i(g,f.line,{shouldFocus:!1}),y(void 0)};b.splice(g,0,o("li",{class:"removed actions",children:[o("span",{class:"note",children:["Removed ",Kc(f.line),"."]}),o("button",{type:"button",class:"button",onClick:et(x),children:"Undo"})]},"removed"))}return o(se,{title:"Lines",children:o("div",{class:"stack",ref:h,children:[b.length>0?o("ul",{class:"lines",children:b}):o("p",{class:"note",children:"Nothing in this quote yet. Search for a product or a bundle to add."}),o(hg,{onAdd:I,children:[n.staff&&v("Add a custom line","custom"),n.staff&&v("Add a credit","credit")]})]})})}var ho="quote.",Rg="ratebook.quote",eu=new EventTarget,Wa=()=>({id:Bt(),idempotencyKey:Bt()});function Ow(){try{return Yt(ho+sessionStorage.getItem(Rg))}catch{return}}var Tt=Ow()??Wa(),Mg=0;function na(e,t){Tt=e,t&&Mg++,ur(ho+Tt.id,Tt.values&&Tt);try{sessionStorage.setItem(Rg,Tt.id)}catch{}eu.dispatchEvent(new Event("change"))}var Zt=()=>Tt,kg=()=>Mg,jn=e=>na({...Tt,...e},!1),Og=e=>na({...Tt,values:e},!0),bo=(e={})=>na({...Wa(),...e},!0);function oa({id:e}){ur(ho+e,void 0),na(e===Tt.id?Wa():Tt,e===Tt.id)}function Fg({id:e}){let t=Yt(ho+e);e===Tt.id||!t||(na({...t,id:Bt()},!0),ur(ho+e,void 0))}function aa(){Dt(),location.hash=X("quote")}var Lg=()=>_a().filter(e=>e.startsWith(en+ho)).sort().reverse().flatMap(e=>Yt(e.slice(en.length))??[]).filter(({id:e})=>e!==Tt.id);function ep(){let e=Yt(ho+Tt.id);if(Tt.values&&!e)return bo();if(Tt.values&&!We(e.values,Tt.values))return na({...Tt,...Wa(),unanswered:void 0},!1);e&&!Tt.values?Tt=Wa():e&&(Tt=e),eu.dispatchEvent(new Event("change"))}addEventListener("storage",ep);addEventListener("pageshow",ep);Mo(ep);function In(){let[,e]=V(0);return ue(()=>{let t=()=>e(r=>r+1);return eu.addEventListener("change",t),()=>eu.removeEventListener("change",t)},[]),Tt}var tu=(e="")=>({date:e.slice(0,10),time:e.slice(11,16)}),ru=({currency:e,context:t})=>({currency:e,customerGroups:(t.customerGroups??[]).join(", "),at:tu(t.at??void 0)});function Vg(e,t,r){let{id:n,optionIds:a,measures:s=[]}=r,i=r.from?{from:tu(r.from),till:tu(r.till)}:void 0,u=e.from?.date||e.till?.date?e:{...e,...i},l=We(i,{from:u.from,till:u.till})?{}:i,c={_key:Bt(),_kind:"item",_name:t,itemId:n,quantity:String(r.quantity),optionIds:a,measures:s,...l};return{...u,lines:[...e.lines??[],c]}}function Ng(e,t,r){let{values:n={}}=Zt(),a=n.lines?.length?n.context:ru(r);return Og(Vg({...n,context:a},e,t)),We(a,ru(r))}function Fw(){let e=Ro($s);oo($s,"");try{let{lines:t,validUntil:r,idempotencyKey:n,triedFor:a,...s}=JSON.parse(e),i={...s,validUntil:tu(r)};t.length>0&&bo({values:t.reduce((u,l)=>Vg(u,l.name,l),i)})}catch{}}Fw();function Qg({revised:e,revises:t}){let r=$(),n=hn();if(e.id!==t.id)return null;let{number:a,status:s,detailsVersion:i}=e,u=d=>jn({revises:{...t,...d}}),l=(d,m)=>o("label",{class:"chip",children:[o("input",{type:"radio",name:"prices",checked:t.atAgreedPrices===m,onChange:()=>u({atAgreedPrices:m,savedAs:void 0})}),d]}),c=()=>{for(let[d,m]of Object.entries(dr(ea(),Ba(e),r)))n.setValue(d,m);u({detailsVersion:i})},[p]=e.versions;return o(se,{title:"Prices",aside:o("a",{href:X("quote",{saved:e.id}),children:["Open quote ",a]}),children:[t.savedAs!==void 0&&o("p",{class:"callout",role:"status",children:["Quote ",a," is saved, without the changes that you made after pressing Save. They are still here: save again to apply them."]}),e.catalogRevision!==null&&o("div",{class:"chips",role:"radiogroup","aria-label":"Prices",children:[l("The agreed prices",!0),l("Today's prices",!1)]}),o("p",{class:"note",children:t.atAgreedPrices?`Every line, new ones too, is priced from the catalog that priced quote ${a}. What you have added to the catalog since needs a custom line.`:"Every line is priced from today's catalog, unless it has an agreed price of its own."}),s==="ACCEPTED"&&o("p",{class:"callout warning",children:["Quote ",a," is accepted. Saving cancels it, and the customer must accept the new one."]}),s==="SUPERSEDED"&&!Zt().unanswered&&o("div",{class:"callout warning actions",role:"alert",children:[o("span",{class:"grows",children:["Quote ",a," has meanwhile been replaced by quote ",p.number,"."]}),o("button",{type:"button",class:"button",onClick:()=>u({...p,savedAs:void 0}),children:"Replace that one with this"})]}),i!==t.detailsVersion&&o("div",{class:"callout warning story",role:"alert",children:[o("h3",{children:["Someone has meanwhile corrected quote ",a]}),o("p",{dir:"auto",children:[e.customerName,e.customerReference,e.validUntil&&`valid until ${r.format.date(e.validUntil)}`,e.note].filter(Boolean).join(" \xB7 ")}),o("div",{class:"actions",children:[o("button",{type:"button",class:"button",onClick:c,children:"Use those details"}),o("button",{type:"button",class:"button",onClick:()=>u({detailsVersion:i}),children:"Keep mine"})]})]})]})}function $g({values:e,revises:t}){let r=e?.customerName?.trim();return`${t?`A revision of quote ${t.number}`:"A quote"}${r?` for ${r}`:""}, with ${ke(e?.lines?.length??0,"line")}`}function sa({also:e,revising:t}){let r=[...e?.values?[e]:[],...Lg()].filter(({revises:n})=>!t||n?.id===t);return r.length===0?null:o(se,{title:"Not saved yet, in this browser",children:o("ul",{class:"stack",children:r.map(n=>o("li",{class:"actions",children:[o("span",{class:"grows",children:$g(n)}),o("button",{class:"button",onClick:et(()=>(Fg(n),aa())),children:"Continue"}),o(tp,{quote:n})]},n.id))})})}function tp({quote:e}){return o(Re,{label:"Discard",children:t=>o(gt,{title:"Discard what is not saved?",button:"Discard",otherwise:"Keep it",act:async()=>oa(e),onClose:t,children:[o("p",{children:[$g(e),". This cannot be undone."]}),e.unanswered&&o("p",{children:"It was sent once without an answer, so the list of quotes may have it all the same."})]})})}var nu=e=>JSON.stringify({...e,...Object.fromEntries(bn.map(t=>[t,void 0]))});function Ug(e,t,r){let{staff:n}=$(),a=ee(),s=ee(),[,i]=V(0),u=async(p,d)=>{let[m,f]=[Ji(p,t),{read:p,asOf:d.scope.asOf}];if(n){let{catalogRevision:C,previewQuote:w}=await M(Em,{input:m,revises:r},d);return{...f,catalogRevision:C,...w}}let{catalogRevision:y,calculateQuote:h}=await M(Xs,{input:m},d);return{...f,catalogRevision:y,calculation:h}},l=async(p,d,m=!1)=>{let[f,y]=[a.current,await u(p,d)];if(f&&f.asOf===y.asOf){let h=nu(f.read)===nu(p)?y:void 0;!h&&(m||f.catalogRevision!==y.catalogRevision)&&(h=await u(f.read,d).catch(()=>{})),h&&h.calculation.fingerprint!==f.calculation.fingerprint&&(s.current??=f.calculation)}return d.signal?.throwIfAborted(),a.current=y};return{answer:ce("quote",[e,t,r],async p=>{try{return{read:e,priced:e&&await l(e,p)}}catch(d){if(He.of(d).problems.some(m=>Mn(m)&&!m.extensions?.field?.length))throw d;return{read:e,refusal:He.of(d)}}}),shown:a.current,price:l,outdated:s,takeNote:()=>(s.current=void 0,i(p=>p+1))}}function rp(e,{id:t,number:r,detailsVersion:n},a){let s=Zt();if(s.idempotencyKey!==e.idempotencyKey)return;if(JSON.stringify(s.values)!==a.values){let u={id:t,number:r,detailsVersion:n,atAgreedPrices:s.revises?.atAgreedPrices??!1,savedAs:a.priced};return jn({idempotencyKey:Bt(),unanswered:void 0,revises:u})}/^#\/quote(\?|$)/.test(location.hash)&&!location.hash.includes("saved=")&&(location.hash=X("quote",{saved:t})),oa(s),Dt({text:`Quote ${r} is saved.`})}var qg=({problems:e},...t)=>e.some(({extensions:r})=>t.includes(String(r?.field?.[0])));function Bg(e,t,r,n){let a=Pt(),[s,i]=V(),u=async(l,c,p,d=!1)=>{let m={values:c,priced:nu(e)},f=Zt();if(f.unanswered){let[x]=(await M(km,{key:f.idempotencyKey},Ze(l))).quotes.nodes;if(x&&(rp(f,x,f.unanswered),(f=Zt()).revises?.savedAs!==m.priced))return}let{revises:y,unanswered:h,idempotencyKey:C}=f,w=Ji(e,r);if(y?.savedAs===m.priced&&(n?.id!==y.id||n.status==="OPEN")){let x=Object.fromEntries(bn.map(j=>[j,w[j]])),{id:E,detailsVersion:R}=y,{updateQuoteDetails:N}=await M(Zs,{id:E,input:x,detailsVersion:R},Ze(l));return rp(f,N,m)}let{calculation:D}=await t.price(e,l,!0),{fingerprint:I}=D,[v,T]=[t.outdated.current,n?.status==="ACCEPTED"],b=p?.now.fingerprint===I&&p.cancelsAccepted===T;if((v||T)&&!b)return i({now:D,was:v,cancelsAccepted:T});if(t.takeNote(),Zt().idempotencyKey!==C)return;let g=x=>!h||h[x]===m[x]?m[x]:"";jn({unanswered:{values:g("values"),priced:g("priced")}});try{let{saved:x}=y?await M(Fm,{id:y.id,input:w,key:C,fingerprint:I,cancelAccepted:T,detailsVersion:y.detailsVersion},l):await M(Om,{input:w,key:C,fingerprint:I},l);rp(f,x,m)}catch(x){let E=He.of(x);if(!(E.problems.some(Mn)||qg(E,"idempotencyKey"))&&Zt().idempotencyKey===C&&jn({unanswered:h}),!d&&qg(E,"idempotencyKey","fingerprint"))return u(l,c,void 0,!0);throw E}};return{action:a,concern:s,dismiss:()=>i(void 0),save:l=>a.run(c=>u(c,JSON.stringify(Zt().values),l))}}function Gg({typed:e,pricing:t,offer:r,revised:n,calculation:a}){let s=$(),i=I=>s.format.moneyIn(I,I.totalInCents),{action:u,concern:l,dismiss:c,save:p}=Bg(e.input,t,r,n),d=ee(null),m=ee(),f=JSON.stringify(e.values),y=()=>{if(m.current=f,e.unreadable.size===0&&e.input.lines.length>0)return p();let I=d.current.parentElement,v=I.querySelector(".problem")??I.querySelector('[type="search"]');v?.focus(),v?.scrollIntoView({block:"center"})},h=({problems:I})=>I.every(({extensions:v})=>v?.field?.[0]==="input"),C=u.failure&&(m.current===f||!h(u.failure))?u.failure:null,[w,D]=[Zt(),t.outdated.current];return o("div",{class:"save-bar",ref:d,children:[o(vt,{action:u,failure:C}),D&&a&&o("div",{class:"callout warning actions",role:"alert",children:[o("span",{class:"grows",children:["Prices have changed while you were working. The total was ",i(D),"."]}),o("button",{type:"button",class:"button",onClick:t.takeNote,children:"Noted"})]}),o("div",{class:"actions",children:[o("button",{type:"button",class:"button primary","aria-disabled":u.busy,onClick:et(y),children:u.busy?"Saving\u2026":"Save quote"}),w.values&&o(tp,{quote:w}),o("span",{class:"end running",role:"status","aria-busy":t.answer.pending,children:a?o(O,{children:[o("output",{class:"sum-total",children:i(a)})," ",n&&o("small",{class:"below",children:Vc(n.calculation,a,s)})]}):o("small",{children:e.input.lines.length>0?"No total yet":"No lines yet"})})]}),l&&o(gt,{title:"Before you save",button:`Save at ${i(l.now)}`,otherwise:"Go back",act:async()=>{p(l)},onClose:c,children:[l.was&&o("p",{children:["Prices have changed while you were working. The total was ",i(l.was),", and is now"," ",i(l.now),"."]}),l.cancelsAccepted&&o("p",{children:["The customer has accepted quote ",n?.number,". Saving cancels it for good, and they must accept the new one."]})]})]})}function Wg(){let{staff:e,timeZone:t}=$(),{settings:r}=ta().offer,{root:n}=Dr(),a=r.currencies.length>0||n.context.currency!==r.currency;return o(se,{title:e?"Customer and dates":"Dates",children:[e&&o(Oe,{only:["customerName","customerReference"]}),o(Oe,{only:["from","till"]}),o("p",{class:"note",children:["Times in ",t.replaceAll("_"," "),". A date without a time is the start of that day."]}),o(Gt,{name:"context",Content:a?Oe:Lw}),n.context.currency!==r.currency&&e&&o("p",{class:"note",children:["The amounts that you type are in ",n.context.currency,", and are not converted."]})]})}var Lw=()=>o(Oe,{except:["currency"]});function Hg({onCouponFocus:e}){let{staff:t}=$(),{offer:r}=ta(),{root:n}=Dr(),a=r.settings.taxRegions.length>0||n.taxRegion;return o(O,{children:[o(se,{title:"Fees, discounts and tax",children:[r.fees.length>0&&o(Oe,{only:["_fees"]}),o("div",{class:"form-fields",children:[t&&o(Gt,{name:"discountPercentage"}),t&&o(Gt,{name:"discountInCents"}),o("div",{class:"contents",onFocusIn:()=>e(!0),onFocusOut:()=>e(!1),onKeyDown:({key:s})=>s==="Enter"&&e(!0),children:o(Gt,{name:"couponCode"})}),a&&o(Gt,{name:"taxRegion"}),t&&o(Gt,{name:"taxExempt"})]})]}),t&&o(se,{title:"Payment and terms",children:[o(Oe,{only:["_payment","instalments"]}),o(Oe,{only:["depositType","_depositShare","_depositInCents"]}),o(Oe,{only:["validUntil","note"]})]})]})}function Vw(e,t,r,n){let a=lo(Zi(e),{},n,{}),s=(r.lines??[]).map(i=>({...a,...i}));return{...t,...r,context:{...t.context,...r.context},lines:s}}function Nw(){let e=$(),t=Ge(),r=e.staff?Xi:Jc,[{blank:n,start:a}]=V(()=>{let l={...dr(r,{},e),context:ru(t)};return{blank:l,start:Vw(r,l,Zt().values??{},e)}}),s=Un(r,a),i=ee(JSON.stringify(a)),u=JSON.stringify(s.values);return ue(()=>{if(u===i.current)return;i.current=u;let{revises:l,unanswered:c}=Zt();jn({values:We(s.values,n)&&!l&&!c?void 0:s.values})},[u]),s}function Kg({offer:e,revised:t}){let r=$(),n=Nw(),{input:a}=n,[s,i]=V(),u=[...n.unreadable.keys()].some(v=>!bn.some(T=>T===v)),l=s===void 0?a:{...a,couponCode:s},c=Ug(u||a.lines.length===0?void 0:l,e,t?.id),{answer:p,shown:d}=c,m=a.lines.length>0?p.data?.priced?.calculation:void 0,{placed:f,leftOver:y}=Zo(p.data?.refusal,n,([,...v])=>{let[T,b,...g]=_g(v,p.data.read);if(T==="lines"&&b===void 0)return"";let x=T==="lines"&&p.data.read.lines[b]._key;return[T,x?a.lines.findIndex(E=>E._key===x):b,...g].filter(E=>E!==void 0).join(".")});f.delete("lines");let h=u||f.size>0,{context:C}=a,w=at(()=>({context:C,currency:C.currency,format:r.formatIn(C.currency),ignored:[]}),[JSON.stringify(C),r]),D=o(se,{title:"Totals",children:[a.lines.length===0?o("p",{class:"note",children:"Add a line to see the totals."}):o(pe,{answer:p,children:()=>o(O,{children:[h&&o(ir,{children:"Correct the marked fields to see the totals."}),y.length>0&&o(On,{failure:new He(y)}),!h&&m&&o(Mi,{calculation:m})]})}),!r.staff&&o("p",{class:"note",children:"Saving a quote needs a sales or admin key."})]}),I=Zt();return o(Nc.Provider,{value:{offer:e,calculation:m},children:o(so.Provider,{value:w,children:o(qn,{typed:n,refused:f,showAll:!0,children:[o("div",{class:"beside builder",children:[o("div",{class:"stack",role:"form","aria-label":"The quote",children:[t&&I.revises&&o(Qg,{revised:t,revises:I.revises}),o(Wg,{}),o(Eg,{typed:n,priced:d,isStale:p.pending||!m}),o(Hg,{onCouponFocus:v=>i(v?a.couponCode:void 0)}),r.staff&&D,t&&m&&!h&&o(Ei,{number:t.number,before:t.calculation,after:m}),r.staff&&o(Gg,{typed:n,pricing:c,offer:e,revised:t,calculation:h?void 0:m})]}),r.staff?o("aside",{class:"preview","aria-label":"Preview",tabIndex:0,children:d?.document&&a.lines.length>0?o("div",{class:h||!m?"stale":void 0,children:o(Ri,{page:d.document})}):o(Fe,{title:"The customer's document",children:"It shows here as soon as the quote has a price."})}):D]}),r.staff&&I.values&&o(Vn,{within:oi,onDiscard:()=>oa(Zt())})]})})})}function jg(){let{values:e,revises:t}=In(),{staff:r}=$();return o("main",{class:"page desk",children:[o(Ne,{title:t&&r?`Revise quote ${t.number}`:"New quote"}),!e&&r&&o(sa,{}),o(Qw,{},kg())]})}function Qw(){let{revises:e}=In(),t=Ft(),r=$().staff?e?.id:void 0,n=e?.atAgreedPrices,a=ce("quote offer",[r,n],async l=>{let c=r&&(await M(_m,{id:r},Ze(l))).quote||void 0,p={asOf:n?c?.catalogRevision??void 0:void 0},{settings:d,fees:m}=await M(Tm,{},{scope:p,signal:l.signal});return{revised:c,scope:p,offer:{settings:d,fees:m}}}),s=ee(a.data),i=s.current=a.data??s.current,u={...t,scope:i?.scope??{},revision:i?.scope.asOf??t.revision};return o(pe,{answer:{...a,data:i,pending:!i},keepsStale:!0,children:({offer:l,revised:c})=>o(mn.Provider,{value:u,children:o(Kg,{offer:l,revised:c})})})}var $w={OPEN:"open",SCHEDULED:"warning",PUBLISHED:"accepted",FAILED:"warning",DISCARDED:""};function ou({draft:{status:e,publishAt:t}}){let{format:r}=$(),n={OPEN:"Open",SCHEDULED:`Goes live ${t&&r.fullDateTime(t)}`,PUBLISHED:"Published",FAILED:"Could not be published",DISCARDED:"Discarded"};return o("span",{class:`badge ${$w[e]}`,children:n[e]})}function zg({params:e}){let t=Gn(e),r={number:t.page,size:At},n=ce("drafts",r,s=>M(Lm,{page:r},Ze(s)));return o("main",{class:"page",children:[o(Ne,{title:"Drafts",aside:o(Re,{class:"button primary",label:"Start a draft",children:s=>o($o,{onClose:s,onMade:i=>location.hash=X("grid",{draft:i})})})}),o(pe,{answer:n,children:({drafts:{nodes:s,totalCount:i}})=>i===0?o(Fe,{title:"No drafts yet",children:"Start one to prepare next year's prices, look them over, and have them go live on a date."}):o(O,{children:[o("ul",{class:"card choices",children:s.map(u=>o("li",{children:o("a",{href:X("review",{id:u.id}),children:[u.name," ",o(ou,{draft:u})," ",o("small",{children:ke(u.changes.totalCount,"changed record")})]})},u.id))}),o(Wt,{...t,total:i})]})})]})}var Yg=100;async function au(e,t,r,n,a){let s=[];for(let i=0;i<n.length;i+=Yg){let u=n.slice(i,i+Yg).map((d,m)=>[r+m,d]),l=u.map(([d])=>d),{data:c,errors:p=[]}=await Ol(Uw(e.toString(),r,l),{...t,...Object.fromEntries(u)},a);if(!c||p.some(Mn))throw new He(p);s.push(...l.map(d=>c[d]??null))}return s}function Uw(e,t,r){let n=e.indexOf("{"),a=e.slice(0,n).replace(new RegExp(`\\$${t}(: [\\w!]+)`),(u,l)=>r.map(c=>`$${c}${l}`).join(", ")),s=e.slice(n+1,e.lastIndexOf("}")),i=new RegExp(`\\$${t}\\b`,"g");return`${a}{${r.map(u=>`${u}:${s.replace(i,()=>`$${u}`)}`).join("")}}`}async function Xg(e,t){let r=await au(af,{},"id",e,t);return new Map(r.flatMap(n=>n?[[n.id,qw(n)]]:[]))}function qw(e){return{groups:e.customerGroups.find(t=>!t.includes(",")),currency:e.currency??void 0,at:Bw(e)}}function Bw({validFrom:e,validTill:t}){if(e&&Date.parse(e)>Date.now())return tr(Je(e));if(t&&Date.parse(t)<=Date.now())return tr(Je(t)-60)}var Zg={LONGER_IS_CHEAPER:"Longer is cheaper",FREE_EXTRA_TIME:"Extra time is free",EMPTY_STRUCTURE:"Empty price structure",RULE_NEVER_APPLIES:"Rule never applies",CAN_BE_FREE:"Can be rented for free",RUN_SIZE_WITHOUT_PRICE:"Run size without a price",MORE_IS_CHEAPER:"More is cheaper",PRICE_LIST_NEVER_WINS:"Price list never wins",ABOVE_REGULAR_PRICE:"Above the regular price"},Jg=({kind:e,subjectId:t,itemId:r})=>e==="EMPTY_STRUCTURE"&&t===r,Gw=e=>Jg(e)?"Empty rate card":Zg[e.kind];function Ww(e,t,r){let n={...Xf,...r,item:t,fill:"1"};if(Jg(e))return X("price",n);switch(e.kind){case"LONGER_IS_CHEAPER":case"FREE_EXTRA_TIME":case"EMPTY_STRUCTURE":return X("plot",{...n,case:e.chargeLengths.join()||void 0});case"MORE_IS_CHEAPER":return X("quantity",{...n,case:e.quantities.join(),bare:"1"});case"RUN_SIZE_WITHOUT_PRICE":return X("price",{...n,quantity:e.quantities[0]?.toString(),options:e.subjectId});case"PRICE_LIST_NEVER_WINS":case"ABOVE_REGULAR_PRICE":{let a=e.quantities[0]?.toString();return X("price",{...n,quantity:a,length:String(86400)})}case"RULE_NEVER_APPLIES":case"CAN_BE_FREE":{let[a,s]=[e.from,e.till].map(i=>i?tr(Je(i)):void 0);return X("price",{...n,from:a,till:s})}}}function eh(){return o("main",{class:"page",children:[o(Ne,{title:"Findings",children:"Likely pricing mistakes, each with a case that shows it."}),o(Kw,{})]})}async function Hw(e){let{catalogFindings:t}=await M(of,{},e),r=t.filter(({kind:n})=>n==="ABOVE_REGULAR_PRICE").map(({subjectId:n})=>n);return{catalogFindings:t,buyers:await Xg(r,e)}}function Kw(){let e=ce("findings",null,Hw);return o(pe,{answer:e,children:({catalogFindings:t,buyers:r})=>t.length===0?o(Fe,{title:"No mistakes found",children:["Structures, rate cards, rules, run sizes, options and price lists were checked for all"," ",Object.keys(Zg).length," kinds."]}):o(np,{findings:t,buyers:r})})}function np({findings:e,buyers:t,more:r}){let{withAmounts:n}=$();return o("ul",{class:"findings",children:e.map(a=>o("li",{class:"card",children:[o("div",{children:[o("span",{class:"badge warning",children:Gw(a)}),o("h2",{children:a.subjectName}),o("p",{children:n(Ut(a.description))})]}),a.itemId?o("a",{class:"button",href:Ww(a,a.itemId,{...t?.get(a.subjectId),...r}),children:"Show the case"}):a.kind!=="PRICE_LIST_NEVER_WINS"&&o("span",{class:"note",children:"No product uses it yet"})]}))})}var mr={verb:"Archive"};function sn({record:e}){return e&&{name:e.name,archived:e.archived,record:e}}var Or=e=>()=>o(se,{title:e,children:o(Oe,{})});var jw={name:de("Name"),showInStore:tt("Shown in the store"),bundleItems:rn("What it holds",{quantity:mt("Quantity"),_of:ge("Of",{PRODUCT:"one product",GROUP:"the cheapest of a group"},{derive:e=>e.productGroupId&&!e.productId?"GROUP":"PRODUCT"}),productId:ft("Product","product",{when:e=>e._of==="PRODUCT",otherwise:Sr}),productGroupId:ft("Group","group",{when:e=>e._of==="GROUP"}),discountPercentage:it("Discount",{empty:"0"})},{noun:"item",start:{quantity:1}})},th={noun:"bundle",spec:jw,async load(e,t){let{record:r}=await M(_f,{id:e},t);if(!r)return null;let n=r.bundleItems.map(a=>({...a,productId:a.product?.id,productGroupId:a.productGroup.id}));return{name:r.name,archived:r.archived,record:{...r,bundleItems:n}}},blank:async()=>({showInStore:!0,bundleItems:[{quantity:1}]}),changes:({id:e,create:t,input:r})=>({bundles:[{id:e,create:t,input:r}]}),Form:Or("Products that are offered together"),sample:({id:e})=>({item:e}),removal:mr};var Ka={DAYS:"days",WEEKS:"weeks",MONTHS:"months",YEARS:"years",HOURS:"hours",MINUTES:"minutes"},op={RENTAL:"Rented out",SALES_ITEM:"Sold",SERVICE:"A service"},ja={CHEAPEST:"Best rate: the cheapest mix",ROUND_UP:"The next listed length"},za={validFrom:Ir("For orders from",{optional:!0}),validTill:Ir("For orders until",{optional:!0,end:!0,hint:"A date alone includes that day."})},su=Di("Customer groups",{hint:"Separated by commas. With none, it is for everybody."}),iu=Ko("Applies to",{productTypes:Ai("Only what is",op,{hint:"With none ticked, every kind."}),productGroupIds:Gr("Only these groups","group",{hint:"With none, every group."})}),ia=(e={})=>({_rounds:tt("Round the prices",{derive:t=>!!t.rounding}),rounding:Ko("Rounding",{direction:ge("Round",{NEAREST:"to the nearest",UP:"up",DOWN:"down"}),stepInCents:Ke("In steps of",e),endingInCents:Ke("Ending in",{...e,empty:0})},{when:t=>t._rounds,otherwise:Sr})}),uu=e=>or("Rates",{extra:ge("Rate",{false:"For",true:"For each further"}),quantity:mt("Length",{when:t=>t.extra!=="true",otherwise:()=>1}),period:ge("Unit",({row:t})=>t.extra==="true"||t.extra===!0?{DAYS:"day",WEEKS:"week",MONTHS:"month",YEARS:"year",HOURS:"hour"}:Ka),priceInCents:Ke("Price",{currency:e.currency})},{noun:"rate",start:{quantity:1},...e}),zw=e=>e.percentage!=null?"PERCENT":Number(e.pricePerQtyInCents??0)!==0?"EACH":"ONCE",Ha=e=>t=>t._charge===e;function nh({currency:e},t){return{_range:ge("For",{false:"exactly",true:"at least"},{derive:r=>r.endQty!==r.startQty}),startQty:mt("Quantity"),endQty:mt("Up to",{empty:null,when:r=>r._range==="true",otherwise:r=>r.startQty}),_charge:ge("Charged",{ONCE:"once, for all",EACH:"by the piece",...t&&{PERCENT:"as a percentage"}},{derive:zw}),pricePerQtyInCents:kc("Price by the piece",{currency:e,when:Ha("EACH")}),qty:mt("For every",{when:Ha("EACH")}),priceInCents:Ke("Price for all",{currency:e,empty:0,neededIf:Ha("ONCE"),when:r=>r._charge!=="PERCENT"}),...t&&{percentage:Ar(it("Percentage",{when:Ha("PERCENT")})),ofTotal:tt("Also on the other options",{when:Ha("PERCENT")}),productId:ft("Only for the product","product",{none:"Any"})}}}var lu=e=>or("Run sizes",nh(e,!1),{noun:"run size",start:{qty:1},...e}),oh=or("Prices",nh({},!0),{noun:"price",start:{startQty:1,endQty:null,qty:1}}),Yw={VALUE:1,AREA:2,PERIMETER:2,PIECES:0},Xw=({root:e})=>(e.group?.measures??[]).map(({name:t})=>t),rh=(e,t)=>de(e,{suggest:Xw,derive:r=>r.measures?.[t],when:r=>t<Yw[r.basis]}),cu=or("Charges by size, distance or quantity",{name:de("Name of the charge"),basis:ge("Goes by",{VALUE:"one measure",AREA:"the area of two",PERIMETER:"the edge around two",PIECES:"the number of pieces"},{then:e=>e==="PIECES"?{tierScope:"LINE"}:{}}),_first:rh("Measure",0),_second:rh("Second measure",1),measures:qt("Measures",{when:()=>!1,otherwise:e=>[e._first,e._second].filter(Boolean)}),tiers:or("Tiers",{upTo:Qt("Up to (units)",{empty:null}),unitPriceInCents:kc("For each unit",{empty:"0",neededIf:e=>!e.flatInCents&&e.flatInCents!==0}),flatInCents:Ke("Plus, once",{empty:0})},{noun:"tier",hint:"Lowest first. Leave the last one's end empty, or there is no price beyond it."}),per:Qt("Divide the units by",{empty:"1",hint:"144 makes square feet of square inches."}),minUnits:Qt("At least (units)",{empty:"0"}),roundUpTo:Qt("Round units up to",{empty:null}),freeUnitsPerDay:Qt("Free units a day",{empty:"0"}),tierScope:ge("Tiers count",{PIECE:"the units of one piece",LINE:"all pieces together"}),tierMode:ge("Tiers charge",{VOLUME:"all units at the tier reached",GRADUATED:"each tier's own units"})},{noun:"charge",start:{tiers:[{}]}}),ap={_takes:ge("Takes off",{PERCENT:"a percentage",AMOUNT:"an amount"},{derive:e=>e.amountInCents==null?"PERCENT":"AMOUNT"}),percentage:it("Percentage",{when:e=>e._takes==="PERCENT",otherwise:Sr}),amountInCents:Ke("Amount",{when:e=>e._takes==="AMOUNT",otherwise:Sr}),minimumInCents:Ke("From an order of",{empty:null})};function Cn({customerGroups:e,currency:t,validFrom:r}){let n=r&&`${r} 00:00`.slice(0,16).replace(" ","T");return{groups:e?.[0],currency:t??void 0,at:n??void 0}}var pu=e=>({when:t=>(t._for==="GROUP"?"PERCENT":t._gives)===e,currency:({root:t})=>t._list?.currency}),Zw=e=>e.basePriceInCents!=null?"PRICE":e.rates?.length?"RATES":e.quantityPrices?.length?"RUNS":"PERCENT",Jw={_list:qt(),_for:ge("For",{PRODUCT:"one product",GROUP:"a whole group"},{derive:e=>e.productGroupId?"GROUP":"PRODUCT"}),productId:ft("Product","product",{when:e=>e._for==="PRODUCT"}),productGroupId:ft("Group","group",{when:e=>e._for==="GROUP"}),minQuantity:mt("From this many pieces"),_gives:ge("It gives",{PERCENT:"a percentage",PRICE:"a price",RATES:"a rate card",RUNS:"run sizes"},{derive:Zw,when:e=>e._for==="PRODUCT"}),percentage:Ar(it("Percentage",pu("PERCENT")),{down:"off",up:"more"}),basePriceInCents:Ke("Price",pu("PRICE")),rates:uu(pu("RATES")),quantityPrices:lu(pu("RUNS"))},du=({productId:e,productGroupId:t,minQuantity:r})=>({productId:e??void 0,productGroupId:t??void 0,minQuantity:r}),sp=({_list:e},...t)=>({priceLists:[{id:e.id,input:{entries:t}}]});async function ah(e,t){let{record:r}=await M(Js,{id:e},t);return r&&{...r,id:e,validFrom:r.validFrom?.slice(0,16)}}var ip=({whole:e})=>[e._list.id,e.productId??e.productGroupId,e.minQuantity].map(encodeURIComponent).join("/"),up={noun:"entry",spec:Jw,async load(e,t){let{record:r}=await M(Ef,{id:e},t),n=r&&await ah(decodeURIComponent(e.split("/")[0]),t);return!r||!n?null:{name:`${(r.product??r.productGroup)?.name} in ${n.name}`,record:{...r,_list:n}}},blank:async(e,t)=>({minQuantity:1,_list:await ah(e??"",t)??{id:e??""}}),changes:({create:e,whole:t,before:r})=>e||We(du(r),du(t))?sp(t,t):sp(t,t,{...du(r),destroy:!0}),locate:e=>e.slice(6).join("."),savedId:ip,async concern(e,t,r){let n=ip(e)===e.id?null:await up.load(ip(e),r);return n?`There is an entry for ${n.name} from this many pieces already. Saving replaces it.`:void 0},Form:Or("What the list offers"),sample:({whole:e})=>({item:e.productId,ofGroup:e.productGroupId,buyer:{...Cn(e._list),quantity:e.minQuantity>1?String(e.minQuantity):void 0}}),removal:{verb:"Delete",changes:({record:e})=>sp(e,{...du(e),destroy:!0})},parent:({_list:e})=>({kind:"list",id:e.id})};var sh=({root:e})=>(e.optionGroups??[e]).flatMap(t=>(t.options??[]).map(({id:r,name:n})=>({id:r,name:n,detail:t.name}))),lp={name:de("Name of the choice",{placeholder:"Paper, finish, cover\u2026"}),minChoices:mt("Choose at least",{empty:0}),maxChoices:mt("Choose at most"),options:rn("Options",{name:de("Name of the option"),prices:{...oh,hint:"With no price and no charge, it is free."},measurePrices:cu,excludes:Gr("Cannot be chosen with","option",{ofForm:sh}),requiresOneOf:Gr("Needs one of","option",{ofForm:sh})},{noun:"option"})},cp={maxChoices:1,options:[{}]};function ex(){let{prices:e=[],measurePrices:t=[],excludes:r=[],requiresOneOf:n=[]}=Dr().row,a=t.length+r.length+n.length;return o(O,{children:[o(Oe,{only:["name"]}),o(co,{title:`Its prices (${e.length})`,only:["prices"],startsOpen:e.length<=1}),o(co,{title:`Charges by size, and what it goes with (${a})`,only:["measurePrices","excludes","requiresOneOf"]})]})}function pp(){return o(O,{children:[o(Oe,{except:["options"]}),o(Gt,{name:"options",Content:ex})]})}var ih={noun:"shared choice",spec:lp,load:async(e,t)=>sn(await M(Tf,{id:e},t)),blank:async()=>cp,changes:({id:e,create:t,input:r})=>({optionGroups:[{id:e,create:t,input:r}]}),Form:()=>o(se,{title:"Options that any product may offer",children:o(pp,{})}),sample:({id:e})=>({prefers:t=>t.optionGroups.some(r=>r.id===e),tryOn(t){let r=t.optionGroups.filter(n=>n.shared).map(n=>n.id);return{productGroups:[{id:t.id,input:{sharedOptionGroupIds:[...new Set([...r,e])]}}]}}}),removal:{verb:"Delete"}};var dp=({scope:e})=>e.productGroupIds.length>0?{ofGroup:e.productGroupIds[0]}:{prefers:t=>e.productTypes.includes(t.productType)},ua={empty:null,when:e=>e._sort==="CHARGE",otherwise:Sr},uh=e=>!e.taxFollowsLines,tx={name:de("Name",{placeholder:"Delivery, damage waiver\u2026"}),mode:ge("Who decides",Yc),_sort:ge("It is",{CHARGE:"a charge",MINIMUM:"a minimum order"},{derive:e=>e.topUpToInCents==null?"CHARGE":"MINIMUM"}),amountInCents:Ke("Fixed amount",ua),perPieceInCents:Ke("For each piece",ua),percentage:it("Percentage",ua),atLeastInCents:Ke("At least",ua),atMostInCents:Ke("At most",ua),waivedFromInCents:Ke("Free from an order of",ua),topUpToInCents:Ke("Top the order up to",{when:e=>e._sort==="MINIMUM",otherwise:Sr}),scope:iu,beforeDiscounts:tt("Counts the order before its discounts"),taxFollowsLines:tt("Taxed as the lines that it is for"),taxable:tt("Taxed",{when:uh}),taxCategoryId:ft("Tax","tax",{none:"The shop's usual tax",when:e=>uh(e)&&e.taxable})},lh={noun:"fee",spec:tx,load:async(e,t)=>sn(await M(Rf,{id:e},t)),blank:async()=>({taxable:!0}),changes:({id:e,create:t,input:r})=>({fees:[{id:e,create:t,input:r}]}),Form:Or("A charge on a whole order"),sample:({id:e,whole:t})=>({...dp(t),quote:t.mode==="OPT_IN"?{feeIds:[e]}:{}}),removal:mr},rx={name:de("Name, as customers see it"),...ap,minQuantity:mt("From this many pieces",{empty:null}),scope:iu,...za,customerGroups:su},ch={noun:"promotion",spec:rx,load:async(e,t)=>sn(await M(Mf,{id:e},t)),blank:async()=>({}),changes:({id:e,create:t,input:r})=>({promotions:[{id:e,create:t,input:r}]}),Form:Or("A reduction that needs no code"),sample:({whole:e})=>({...dp(e),quote:{},buyer:Cn(e)}),removal:mr},nx={code:de("Code"),...ap,maxRedemptions:mt("Times that it may be used",{empty:null}),scope:iu,...za},ph={noun:"coupon",spec:nx,load:async(e,t)=>sn(await M(kf,{id:e},t)),blank:async()=>({}),changes:({id:e,create:t,input:r})=>({coupons:[{id:e,create:t,input:r}]}),Form:Or("A code that takes something off a quote"),sample:({whole:e})=>({...dp(e),quote:{couponCode:e.code},buyer:Cn(e)}),removal:mr};var ox={name:de("Name, as customers see it"),customerGroups:su,percentage:Ar(it("All other products",{empty:null,hint:"For those that have no entry below."}),{down:"off",up:"more"}),...za,currency:ge("Only in",({catalog:e})=>({"":"any currency",...Object.fromEntries([e.currency,...e.currencies.map(({code:t})=>t)].map(t=>[t,t]))})),priority:mt("Priority",{empty:0,hint:"The highest wins."}),...ia({currency:({root:e})=>e.currency})};function ax({percentage:e,basePriceInCents:t,rates:r,quantityPrices:n},a){return e?`${a.number(e.replace("-",""))}% ${e.startsWith("-")?"off":"more"}`:t!==null?a.money(t):r.length>0?ke(r.length,"rate"):ke(n.length,"run size")}function sx({id:e,stored:t}){let r=$().formatIn(t.record.currency),n=Gn(ai().params),a={number:n.page,size:At},s=ce("entries",[e,a],u=>M(Vl,{id:e,page:a},u)),i=o("div",{class:"actions",children:[o("a",{href:X("edit",{kind:"entry",of:e}),children:"Add an entry"}),o("a",{href:X("grid",{list:e}),children:"Edit in the grid"}),o("a",{href:X("upload",{list:e}),children:"Upload or download"})]});return o(se,{title:"Entries",aside:i,children:o(pe,{answer:s,children:({record:u})=>u?.entries.totalCount?o(O,{children:[o("table",{class:"grid",children:o("tbody",{children:u.entries.nodes.map(l=>o("tr",{children:[o("th",{scope:"row",children:o("a",{href:X("edit",{kind:"entry",id:l.id}),children:l.product?.name??`All of ${l.productGroup?.name}`})}),o("td",{children:l.minQuantity>1&&`from ${r.number(l.minQuantity)} pieces`}),o("td",{class:"amount",children:ax(l,r)})]}))})}),o(Wt,{...n,total:u.entries.totalCount})]}):o("p",{class:"note",children:"None yet. An entry is a price or a percentage for one product or group, also from some quantity."})})})}var dh={noun:"price list",spec:ox,load:async(e,t)=>sn(await M(Js,{id:e},t)),blank:async()=>({}),changes:({id:e,create:t,input:r})=>({priceLists:[{id:e,create:t,input:r}]}),async concern({id:e,create:t,whole:r,before:n},a,s){if(t||r.currency===n.currency)return;let{record:i}=await M(Vl,{id:e,page:{size:1}},s);return i?.entries.totalCount?"The amounts of its entries are not converted. They keep their digits, in the other currency's smallest unit, so check each fixed price afterwards.":void 0},Form:({id:e,stored:t})=>o(O,{children:[o(se,{title:"Other prices for some customers, some time or some currency",children:[o(Oe,{}),!t&&o("p",{class:"note",children:"Once it is saved, it can have prices for single products and groups."})]}),t&&o(sx,{id:e,stored:t})]}),sample:({whole:e})=>({buyer:Cn(e)}),removal:mr};var mh=({group:e})=>[e.priceType,e.pricePeriod];async function mp({id:e,whole:t,before:r},n,a,s=!1){let{nodes:i=[],totalCount:u=0}=n?.products??{},l=i.filter(f=>f.id!==e),c=u-i.length+l.length,p=`\u201C${l[0]?.name}\u201D${c>1?` and ${ke(c-1,"more product")}`:""}`,d=t.group.name,m=[];if(d&&d!==r.group.name){c>0&&!s&&m.push(`This renames the whole group, also for ${p}.`);let{productGroups:f}=await M(Lf,{name:d},a);f.nodes.some(y=>y.id!==t._groupId)&&m.push(`There is a group \u201C${d}\u201D already, and this would be a second one with rules and options of its own. For a new product in that one, use \u201CAdd to a group\u201D. A sheet that names the group moves a product there.`)}return c>0&&!We(mh(t),mh(r))&&m.push(`This changes the way of pricing for ${p} too. No amount is converted, and a product without one for the new way is free or has no price. Check them in the grid, or do this in a draft.`),m.join(" ")||void 0}function Ya({group:e}){if(e?.priceType!=="PRIVATE_STRUCTURE")return null;let t=async r=>{let{convertToRateCard:n}=await M(vf,{id:e.id},r);Dt({text:"It has a rate card now.",...n})};return o(Re,{label:"Turn into a rate card",children:r=>o(gt,{title:"Turn it into a rate card?",button:"Turn into a rate card",act:t,onClose:r,children:o("p",{children:"Each product of the group gets rates of its own, at the prices that are saved now. You can then add and remove lengths freely."})})})}var fh=["productType","priceType","pricePeriod","rateStrategy","priceStructureId"],yh=["priceRulesetId","minChargeLength","chargeStep","betweenRuns"],gh=["_asMultiples","priceStructure"];function ix({part:e,children:t}){let r=Ve(nn).spec[e].spec;return o(Xo,{spec:r,path:e,children:t})}var Wr=({part:e,only:t})=>o(ix,{part:e,children:o(Oe,{only:t})}),ux=()=>o(Re,{label:"Add to a group\u2026",children:e=>o(Sn,{title:"The group whose way of pricing, rules and options it shares",kind:"group",onPick:t=>location.hash=X("edit",{kind:"product",of:t}),onClose:e})});function hh({id:e,stored:t}){let r=(t?.products?.totalCount??1)-1;return o(O,{children:[o(se,{title:"Product",aside:!t&&o(ux,{}),children:[o(Wr,{part:"product",only:["name","sku"]}),o(Wr,{part:"group",only:["name"]}),r>0&&o("p",{class:"callout",children:"Only its name and its amounts are its own. The rest also holds for the other products of its group."})]}),o(se,{title:"How it is priced",aside:o(Ya,{group:t?.record.group}),children:[o(Wr,{part:"group",only:fh}),o(Wr,{part:"product",only:["basePriceInCents","_tableBase","depositInCents","_table","rates","quantityPrices"]}),o(Wr,{part:"group",only:[...gh,...yh]}),o(Wr,{part:"product",only:["seasonPrices"]})]}),o(se,{title:"Size, distance and quantity",children:[o(Wr,{part:"group",only:["measures"]}),o(Wr,{part:"product",only:["measurePrices"]})]}),o(Sh,{stored:t,current:e})]})}function bh({stored:e}){return o(O,{children:[o(se,{title:"How its products are priced",aside:o(Ya,{group:e?.record.group}),children:o(Wr,{part:"group",only:["name",...fh,...gh,...yh,"measures"]})}),o(Sh,{stored:e})]})}function Sh({stored:e,current:t}){let{root:r}=Dr(),{nodes:n=[],totalCount:a=0}=e?.products??{};return o(O,{children:[o(se,{title:"Options",children:[o(Gt,{name:"optionGroups",Content:pp}),o(Wr,{part:"group",only:["sharedOptionGroupIds"]})]}),o(se,{title:"Tax and store",children:o(Wr,{part:"group",only:["taxable","discountable","showInStore","taxCategoryId"]})}),e&&!e.archived&&o(se,{title:"Products of this group",aside:o("a",{href:X("edit",{kind:"product",of:r._groupId}),children:"Add a product to it"}),children:o("ul",{class:"chips",children:[n.map(({id:s,name:i})=>o("li",{children:s===t?o("span",{class:"chip",children:i}):o("a",{class:"chip",href:X("edit",{kind:"product",id:s}),children:i})})),a>n.length&&o("li",{children:o("a",{href:X("grid",{q:r.group.name}),children:["All ",a," in the grid"]})})]})})]})}var Ih=e=>Object.fromEntries(e.sort(([t],[r])=>t<r?-1:1));function Ch(e,t,r){return{label:e,size:"wide",typed:(n,{catalog:a})=>Ih(Object.entries(n??{}).map(([s,i])=>[s,a.format.typedMoney(i)])),read:(n,{catalog:{format:a}})=>Ih(Object.entries(n).flatMap(([s,i])=>{let u=Jo(i,a);if(u===void 0&&i.trim())throw`\u201C${i}\u201D cannot be read. ${Ua(a)}`;return u===void 0?[]:[[s,u]]})),words:(n,{catalog:a})=>Object.entries(n).map(([s,i])=>`${s} ${a.format.money(i)}`).join(", "),Control:t,...r}}function wh({value:e,onChange:t,input:r,place:n,keys:a}){let{format:s}=n.catalog;return o("div",{class:"form-fields",children:a.map(({id:i,name:u})=>{let[l,c]=[e[i]??"",Jo(e[i]??"",s)],p={...r,id:`${r.id}-${i}`,"aria-label":u,"aria-invalid":c===void 0&&l.trim()!==""};return o("div",{class:"form-field short",children:[o("label",{for:p.id,children:u}),o(Mc,{value:l,onChange:d=>t({...e,[i]:d}),input:p,sign:s.symbol}),c!==void 0&&/\d\D\d/.test(l)&&s.typedMoney(c)!==l&&o("p",{class:"note",children:["Read as ",s.money(c),"."]})]},i)})})}function lx(e){let t=e.place.root.group.priceRulesetId,{data:r=[],pending:n}=ce("seasons",t,async a=>t?(await M(Pf,{id:t},a)).record?.priceRules.filter(({seasonal:s})=>s):[]);return r.length>0||n?o(wh,{...e,keys:r}):o("p",{class:"note",children:"The chosen rules have no season with prices of its own."})}function xh(e){let t=Ch("Season prices",lx,e);return{...t,typed:(r,n)=>t.typed(Object.fromEntries((r??[]).map(a=>[a.priceRuleId,a.basePriceInCents])),n),read:(r,n)=>Object.entries(t.read(r,n)).map(([a,s])=>({priceRuleId:a,basePriceInCents:s})),words:(r,{catalog:n})=>r.map(({priceRuleId:a,basePriceInCents:s})=>o("div",{children:[o(an,{id:a})," ",n.format.money(s)]}))}}var vh=e=>Ch("Rates",t=>o(wh,{...t,keys:t.place.root._columns.map(r=>({id:r,name:Lt(r)}))}),e);var Xa=e=>Qt(`Each further ${e} (times)`,{empty:"0"}),fp={tileStrategy:ge("A rental takes",{ROUND_UP:ja.ROUND_UP,CHEAPEST:ja.CHEAPEST}),priceTiles:rn("Rates",{name:de("Name of the rate",{placeholder:"3 days"}),quantity:mt("Length"),period:ge("Unit",Ka),multiplier:Qt("Times the base price")},{noun:"rate"}),hour:Xa("hour"),day:Xa("day"),week:Xa("week"),month:Xa("month"),year:Xa("year")},Ph={noun:"rate structure",spec:{name:de("Name"),...fp},load:async(e,t)=>sn(await M(Af,{id:e},t)),blank:async()=>({priceTiles:[{name:"1 day",quantity:1,multiplier:"1"}]}),changes:({id:e,create:t,input:r})=>({priceStructures:[{id:e,create:t,input:r}]}),Form:()=>o(se,{title:"Rates as multiples of a base price",children:[o("p",{class:"note",children:"Many products can share it, each with its own base price: 3 days at 2.5 times, a week at 4."}),o(Oe,{})]}),sample:({id:e})=>({prefers:t=>t.priceStructure?.id===e,tryOn:t=>({productGroups:[{id:t.id,input:{priceType:"STRUCTURE",priceStructureId:e}}]})}),removal:mr};var un=(...e)=>(t,r)=>e.includes(r.group.priceType),cx=un("SIMPLE","RATE_CARD","STRUCTURE","PRIVATE_STRUCTURE"),gp=un("PRIVATE_STRUCTURE"),Ah=(e,{group:t})=>t.productType!=="SALES_ITEM"&&t.priceType!=="RUN_SIZE",Th=(e,t)=>gp(e,t)&&t._columns.length>0&&!t.group._asMultiples,yp=(e,t)=>gp(e,t)&&!Th(e,t),Dh=un("SIMPLE","FIXED","STRUCTURE"),mu={name:de("Name"),sku:de("SKU",{optional:!0}),basePriceInCents:Ke("Price",{empty:0,neededIf:e=>!e.measurePrices?.length,when:Dh}),_tableBase:Ke("Base price",{when:yp}),_table:vh({when:Th}),depositInCents:Ke("Deposit",{empty:0}),rates:uu({when:un("RATE_CARD")}),quantityPrices:lu({when:un("RUN_SIZE")}),seasonPrices:xh({when:(e,t)=>Ah(e,t)&&t.group.priceRulesetId!==null&&(Dh(e,t)||yp(e,t))}),measurePrices:cu},Za={name:de("Group",{optional:!0,hint:"Products of one group share all but their prices."}),productType:ge("It is",op,{then:(e,{productType:t,priceType:r,_asRental:n})=>t==="RENTAL"?{priceType:"FIXED",_asRental:r}:e==="RENTAL"&&n?{priceType:n,_asRental:null}:{}}),_asRental:qt(),priceType:ge("Priced",{SIMPLE:"by the hour, day, week or month",RATE_CARD:"by a rate card",FIXED:"at a fixed price, or by size",RUN_SIZE:"by run size",STRUCTURE:"by a shared rate structure",PRIVATE_STRUCTURE:"by a rate table of the group's own",NONE:"free of charge"}),pricePeriod:ge("The price is for",{DAY:"a day",HOUR:"an hour",WEEK:"a week",MONTH:"a month"},{when:un("SIMPLE")}),rateStrategy:ge("A rental takes",ja,{when:un("RATE_CARD")}),priceStructureId:ft("Rate structure","structure",{when:un("STRUCTURE")}),betweenRuns:ge("A quantity between two rows",{NO_PRICE:"has no price",NEXT_RUN:"costs as much as the next",INTERPOLATE:"is priced between them"},{when:(e,t)=>un("RUN_SIZE")(e,t)||t.optionGroups.length+e.sharedOptionGroupIds.length>0}),priceRulesetId:ft("Rules","ruleset",{none:"No rules",when:Ah}),minChargeLength:on("Charge at least",{empty:null,when:cx}),chargeStep:on("Charge in steps of",{empty:null,when:un("SIMPLE"),hint:"Such as 15 minutes of an hour."}),_asMultiples:tt("Edit the table as multiples of a base price",{when:(e,t)=>gp(e,t)&&t._columns.length>0}),priceStructure:jo("Rate table",fp,{when:yp}),measures:or("Measures",{name:de("Name of the measure",{placeholder:"width, pages, distance\u2026"}),unit:de("Unit",{optional:!0}),min:Qt("At least",{empty:"0"}),max:Qt("At most",{empty:null}),step:Qt("In steps of",{empty:null}),defaultValue:Qt("If not given",{empty:null})},{noun:"measure",hint:"What the customer gives, such as a width, pages or kilometres."}),sharedOptionGroupIds:Gr("Shared choices","options"),taxable:tt("Taxed"),taxCategoryId:ft("Tax","tax",{none:"The shop's usual tax",when:e=>e.taxable}),discountable:tt("Discounts, promotions and coupons apply"),showInStore:tt("Shown in the store")},hp={_groupId:qt(),_columns:qt(),group:jo("Group",Za),optionGroups:rn("Choices",lp,{noun:"choice",start:cp})},_h={...hp,product:jo("Product",mu)};var px=200;async function fu(e,t){let{record:r,products:n}=await M(wf,{id:e},t);if(!r)return null;let a=r.priceType==="PRIVATE_STRUCTURE",s=r.optionGroups.filter(({shared:l})=>!l),i={_groupId:e,_columns:[],group:{...r,id:e,priceRulesetId:r.priceRuleset?.id,taxCategoryId:r.taxCategory?.id,priceStructureId:a?null:r.priceStructure?.id,priceStructure:a?r.priceStructure:{},sharedOptionGroupIds:r.optionGroups.filter(({shared:l})=>l).map(l=>l.id)},optionGroups:s},u=[e,...a?[r.priceStructure.id]:[],...s.map(l=>l.id)];return{name:r.name,archived:r.archived,record:i,products:n,historyIds:u.slice(0,px-1)}}async function dx(e,t){let r=(await M(xf,{id:e},t)).priceGrid.columns,n=r.includes("price")?[]:r.filter(s=>s!=="deposit"),[a]=(await M(zs,{id:e,columns:n},t)).priceGrid.rows;return Object.fromEntries(n.map((s,i)=>[s,a?.cells[i]?.amountInCents??null]))}async function mx(e,t){let{record:r}=await M(Cf,{id:e},t),n=r&&await fu(r.productGroup.id,t);if(!r||!n)return null;let a=n.record.group.priceType==="PRIVATE_STRUCTURE",s=a?await dx(e,t):{},i=["RATE_CARD","RUN_SIZE","NONE"].includes(n.record.group.priceType),u=n.products.totalCount<=1&&n.name===r.name,l={...n.record,_columns:Object.keys(s),group:{...n.record.group,name:u?null:n.name},product:{...r,basePriceInCents:a||i&&r.basePriceInCents===0?null:r.basePriceInCents,_tableBase:a?r.basePriceInCents:null,_table:Object.fromEntries(Object.entries(s).filter(([,c])=>c!==null))}};return{...n,name:r.name,archived:r.archived,record:l,historyIds:[e,...n.historyIds]}}function Eh({whole:e,input:t},r,n){let a=t.optionGroups??[];return{productGroups:[{id:e._groupId,create:r,input:n}],optionGroups:a.filter(({destroy:s})=>!s).map(({id:s,create:i,...u})=>({id:s,create:i,input:u,productGroupId:i&&e._groupId})),archiveIds:a.filter(({destroy:s})=>s).map(({id:s})=>s)}}function fx(e){let{id:t,create:r,of:n,whole:a,before:s,input:i}=e,u=({group:w,product:D})=>w.name??D.name,l=!!(r&&!n),c=r&&n?e.against(s):i,p=l||u(a)!==u(s)?u(a):void 0,{_tableBase:d}=a.product,m=d===s.product._tableBase?void 0:d,f=a.group.priceType==="RATE_CARD"&&s.product.seasonPrices?.length?[]:void 0,[y,h]=[a.product._table,s.product._table],C=y&&h?a._columns.filter(w=>y[w]!==h[w]):[];return{...Eh({...e,input:c},l,{...c.group,name:p}),products:[{id:t,create:r,productGroupId:r&&a._groupId,input:{basePriceInCents:m,seasonPrices:f,...i.product}}],cells:C.map(w=>({productId:t,column:w,amountInCents:y[w]??null}))}}var Rh=([,e,t,,...r])=>e==="cells"?"product._table":e==="products"?["product",...r].join("."):(e==="optionGroups"?[e,t,...r]:e==="productGroups"?["group",...r]:[]).join("."),Mh=()=>({_groupId:Bt(),_columns:[],group:{taxable:!0,discountable:!0,showInStore:!0}}),kh={noun:"product",spec:_h,load:mx,blank:async(e,t)=>e&&(await fu(e,t))?.record||Mh(),changes:fx,concern:async(e,t,r)=>mp(e,t??(e.of?await fu(e.of,r):null),r),locate:Rh,Form:hh,sample:({id:e})=>({item:e}),removal:{...mr,idOf:(e,{record:t,products:r})=>r&&r.totalCount<=1&&t.group.name===null?t._groupId:e}},Oh={noun:"group",spec:{...hp,group:jo("Group",{...Za,name:de("Name")})},load:fu,blank:async()=>Mh(),changes:e=>Eh({...e,whole:{_groupId:e.id}},!!e.create,e.input.group??{}),concern:(e,t,r)=>mp(e,t,r,!0),locate:Rh,Form:bh,sample:({id:e})=>({ofGroup:e}),removal:mr};async function Hr(e,t,r){let{changeCatalog:n}=await M(Wm,{changes:e},r);Dt({text:t,...n})}var zn=(...e)=>t=>e.includes(t.ruleType),Ip=zn("RANGE_OF_DAYS","RANGE_OF_DATES"),Fh=zn("EXCLUDE_WEEK_DAYS","EXCLUDE_DATE_RANGE"),gu=zn("MIN_CHARGE","NOT_OFFERED"),bp=zn("PICKUP_DAY","RETURN_DAY"),Sp=e=>t=>Ip(t)&&t._effect===e,Ja=e=>zn("RANGE_OF_DATES","EXCLUDE_DATE_RANGE")(e)||gu(e)&&e._window==="DATES",hu=e=>zn("RANGE_OF_DAYS","EXCLUDE_WEEK_DAYS")(e)||gu(e)&&e._window==="DAYS",Lh={when:Ja,otherwise:Sr},yu={when:hu,otherwise:Sr},Cp={OVERLAP:"the time inside it",WITHIN:"the time inside it, if the rental covers all of it",SPAN:"rentals that lie wholly inside it"},Vh={STARTS_WITHIN:"rentals that start inside it",STOPS_WITHIN:"rentals that end inside it"},yx={OVERLAP:"rentals that touch it",WITHIN:"rentals that cover all of it",SPAN:Cp.SPAN,...Vh},Nh={ruleType:qt(),name:de("Name, as customers see it"),_window:ge("When",{ANY:"at any time",DATES:"on some dates",DAYS:"on some weekdays"},{when:gu,derive:e=>e.from?"DATES":e.fromDay?"DAYS":"ANY"}),from:Ir("First day",Lh),till:Ir("Last day",{end:!0,...Lh}),repeatsYearly:tt("Every year",{when:Ja,otherwise:Ac}),fromDay:Lc("From day",yu),fromTime:_i("From time",{optional:!0,placeholder:"00:00",...yu}),tillDay:Lc("Until day",yu),tillTime:_i("Until time",{optional:!0,placeholder:"24:00",...yu}),matchStrategy:ge("Counts",({row:e})=>Fh(e)?Cp:gu(e)?yx:{...Cp,...Vh},{when:e=>Ja(e)||hu(e)}),_effect:ge("Changes the price by",{PERCENT:"a percentage",AMOUNT:"an amount, once",SEASON:"each product's own season price"},{when:Ip,derive:e=>e.seasonal?"SEASON":e.amountInCents!=null?"AMOUNT":"PERCENT"}),value:Ar(it("Percentage",{when:Sp("PERCENT"),otherwise:Sr})),amountInCents:Ar(Ke("Amount",{when:Sp("AMOUNT"),otherwise:Sr})),seasonal:tt("Has season prices",{when:()=>!1,otherwise:e=>e._effect==="SEASON"}),stacked:tt("Also on what the rules above it added",{when:Sp("PERCENT"),otherwise:Ac}),exclusive:tt("Leaves out time that a rule above has claimed in the same way",{when:Ip}),chargeAtMost:on("Charge at most",{empty:null,when:Fh}),appliesWhen:ge("Before or after",{BEFORE:"before",AFTER:"after"},{when:bp}),time:_i("Time of day",{when:bp}),charge:ge("That day",{true:"is charged in full",false:"is free"},{when:bp}),length:on("Length",{when:zn("GRACE","MIN_CHARGE")}),period:ge("Past whole",{DAY:"days",HOUR:"hours"},{when:zn("GRACE")}),minDuration:on("Only rentals longer than",{empty:null}),maxDuration:on("Only rentals shorter than",{empty:null}),minLeadTime:on("Only if booked further ahead than",{empty:null}),maxLeadTime:on("Only if booked less far ahead than",{empty:null})},wp=["minDuration","maxDuration","minLeadTime","maxLeadTime"],Qh=({ruleType:e,charge:t})=>e==="PICKUP_DAY"===t?"BEFORE":"AFTER";var kt=e=>o(Gt,{name:e,inline:!0});function $h(){let{row:e}=Dr(),[t]=V(()=>wp.filter(c=>e[c]?.size)),r=Ja(e)?o(O,{children:["from ",kt("from")," until ",kt("till")," ",kt("repeatsYearly")]}):hu(e)&&o(O,{children:["from ",kt("fromDay")," ",kt("fromTime")," until ",kt("tillDay")," ",kt("tillTime")]}),n=(c,p)=>o(O,{children:["If it is ",c," ",kt("appliesWhen")," ",kt("time"),", the ",p," day ",kt("charge")]}),a=o(O,{children:["Change the price by ",kt("_effect")," ",kt("value")," ",kt("amountInCents")," ",r]}),s=o(O,{children:["Charge nothing, or at most ",kt("chargeAtMost")," ",r]}),i={RANGE_OF_DAYS:a,RANGE_OF_DATES:a,EXCLUDE_WEEK_DAYS:s,EXCLUDE_DATE_RANGE:s,PICKUP_DAY:n("picked up","first"),RETURN_DAY:n("returned","last"),GRACE:o(O,{children:["Do not charge up to ",kt("length")," past whole ",kt("period")]}),MIN_CHARGE:o(O,{children:["Charge at least ",kt("length")," ",kt("_window")," ",r," ",r&&o(O,{children:["for ",kt("matchStrategy")]})]}),NOT_OFFERED:o(O,{children:["Give no price ",kt("_window")," ",r," ",r&&o(O,{children:["for ",kt("matchStrategy")]})]})},l=[...e.ruleType==="MIN_CHARGE"||e.ruleType==="NOT_OFFERED"?[]:["matchStrategy"],...wp.filter(c=>!t.includes(c)),"stacked","exclusive"];return o(O,{children:[o(Oe,{only:["name"]}),o("div",{class:"sentence",children:i[e.ruleType]}),e._effect==="SEASON"&&e.ruleType.startsWith("RANGE")&&o("p",{class:"note",children:"Enter those prices in the grid, or in each product. Products with a rate card take none: give them a rule with a percentage."}),t.length>0&&o(Oe,{only:t}),o(co,{title:"More conditions",only:l})]})}var xp={ruleType:"RANGE_OF_DAYS",fromDay:"MONDAY",tillDay:"SUNDAY"},vp={fromDay:"SUNDAY",tillDay:"SUNDAY"};function Uh(e){let t={from:`${e}-07-01T00:00:00`,till:`${e}-08-31T23:59:59`,repeatsYearly:!0},r={from:`${e}-12-24T00:00:00`,till:`${e}-12-26T23:59:59`,repeatsYearly:!0},n=(a,s,i)=>({title:a,example:s,rules:[{name:a,...i}]});return[n("Weekend counts as one day","Friday noon to Monday 10:00",{ruleType:"EXCLUDE_WEEK_DAYS",chargeAtMost:86400,fromDay:"FRIDAY",fromTime:"12:00",tillDay:"MONDAY",tillTime:"10:00"}),n("High season","20% more in July and August",{ruleType:"RANGE_OF_DATES",value:"20",...t}),n("Season with its own prices","Each product has a price for these dates",{name:"High season",ruleType:"RANGE_OF_DATES",seasonal:!0,exclusive:!0,...t}),n("Weekend surcharge","10% more on Saturday and Sunday",{ruleType:"RANGE_OF_DAYS",fromDay:"SATURDAY",tillDay:"SUNDAY",value:"10"}),n("A late return is free","Up to 30 minutes",{ruleType:"GRACE",length:1800}),{title:"Per night",example:"Check out by 10:00",rules:[{name:"First night",ruleType:"PICKUP_DAY",charge:!0,appliesWhen:"BEFORE",time:"24:00"},{name:"Check-out",ruleType:"RETURN_DAY",charge:!1,appliesWhen:"BEFORE",time:"10:00"},{name:"Late check-out",ruleType:"RETURN_DAY",charge:!0,appliesWhen:"AFTER",time:"10:00"}]},n("An evening pickup is free","After 16:00, the first day is not charged",{ruleType:"PICKUP_DAY",charge:!1,appliesWhen:"AFTER",time:"16:00"}),n("A morning return is free","Before 10:00, the last day is not charged",{ruleType:"RETURN_DAY",charge:!1,appliesWhen:"BEFORE",time:"10:00"}),{title:"Closed on Sundays",example:"No pickups or returns, and the day is free",rules:[{name:"No pickups on Sundays",ruleType:"NOT_OFFERED",matchStrategy:"STARTS_WITHIN",...vp},{name:"No returns on Sundays",ruleType:"NOT_OFFERED",matchStrategy:"STOPS_WITHIN",...vp},{name:"Sunday is free",ruleType:"EXCLUDE_WEEK_DAYS",...vp}]},n("Holidays are free","24 to 26 December are not charged",{ruleType:"EXCLUDE_DATE_RANGE",...r}),n("Closed on some dates","No pickups from 24 to 26 December",{ruleType:"NOT_OFFERED",matchStrategy:"STARTS_WITHIN",...r}),n("A minimum length","At least a week in summer",{ruleType:"MIN_CHARGE",length:7*86400,matchStrategy:"STARTS_WITHIN",...t}),n("Long rentals cost less","10% off past two weeks",{...xp,value:"-10",stacked:!0,minDuration:14*86400}),n("Early bird","10% off, booked 60 days ahead",{...xp,value:"-10",stacked:!0,minLeadTime:60*86400}),n("Last minute","15% off within 2 days of the pickup",{...xp,value:"-15",stacked:!0,maxLeadTime:2*86400}),n("Longer rentals on request","No price past two weeks",{ruleType:"NOT_OFFERED",minDuration:14*86400}),n("Book ahead","No price within 2 days of the pickup",{ruleType:"NOT_OFFERED",maxLeadTime:2*86400})]}var gx={name:de("Name"),description:de("What it is for",{optional:!0}),priceRules:rn("Rules",Nh,{noun:"rule",hint:"Of two rules that compete, the upper one wins."}),_giveTo:Gr("Start using them for these groups","group",{hint:"The grid does this for many products at once."})};function hx({onChoice:e,onClose:t}){let r=Number(tr(Ws($().timeZone)).slice(0,4));return o(Ur,{title:"What should the rule say?",onClose:t,children:[o("ul",{class:"choices",children:Uh(r).map(({title:n,example:a,rules:s})=>o("li",{children:o("button",{type:"button",onClick:()=>(e(...s),t()),children:[n," ",o("small",{children:a})]})}))}),o("div",{class:"actions",children:o("button",{type:"button",class:"button",onClick:t,children:"Cancel"})})]})}function bx({stored:e}){let t=Pt(),r=e?.record.archivedRules??[];return o(O,{children:[o(se,{title:"Ruleset",children:o(Oe,{except:["priceRules"]})}),o("div",{class:"card",children:o(Gt,{name:"priceRules",ordered:!0,Content:$h,adder:n=>o(Re,{label:"Add a rule",children:a=>o(hx,{onChoice:n,onClose:a})})})}),r.length>0&&o(se,{title:"Removed rules",children:[o("div",{class:"actions",children:r.map(({id:n,name:a})=>o("button",{type:"button",class:"chip",onClick:()=>t.run(s=>Hr({restoreIds:[n]},"The rule is back.",s)),children:["Restore \u201C",a,"\u201D"]},n))}),o(vt,{action:t})]})]})}function Sx({id:e,create:t,input:r,whole:n,before:a}){let s=({priceRules:l})=>l.map(c=>c.id),i=!We(s(a),s(n)),u=r.priceRules?.map((l,c)=>l.destroy?l:{...l,position:i?c+1:void 0,...l.charge!==void 0&&{appliesWhen:n.priceRules[c].appliesWhen}});return{priceRulesets:[{id:e,create:t,input:{...r,priceRules:u}}],productGroups:n._giveTo.map(l=>({id:l,input:{priceRulesetId:e}}))}}var qh={noun:"ruleset",spec:gx,async load(e,t){let{record:r}=await M(Df,{id:e},t);if(!r)return null;let n=r.priceRules.map(a=>({...a,appliesWhen:a.appliesWhen??Qh(a)}));return{name:r.name,archived:r.archived,record:{...r,priceRules:n}}},blank:async()=>({}),changes:Sx,locate:([,e])=>e==="productGroups"?"_giveTo":void 0,Form:bx,sample:({id:e})=>({prefers:t=>t.priceRuleset?.id===e,tryOn:t=>({productGroups:[{id:t.id,input:{priceRulesetId:e}}]})}),removal:{...mr,effect:"Products that used it are now priced without these rules."}};var Ix=new Intl.DisplayNames("en",{type:"currency"}),Gh=({catalog:e})=>Object.fromEntries(e.knownCurrencies.map(({code:t})=>[t,`${t}: ${Ix.of(t)}`])),Cx=new Intl.DisplayNames("en",{type:"language"}),wx="en-US en-GB en-AU en-CA en-IE en-IN en-NZ en-ZA de-DE de-AT de-CH fr-FR fr-BE fr-CA fr-CH es-ES es-MX nl-NL nl-BE it-IT pt-PT pt-BR pl-PL sv-SE da-DK nb-NO fi-FI cs-CZ ja-JP",xx={...de("Language and country",{suggest:()=>wx.split(" "),hint:"How amounts and dates are written, and the language of quotes."}),understood(e){try{return Cx.of(e.trim())}catch{return}}},Pp={sellerName:de("Name of the shop",{optional:!0}),currency:ge("Currency",Gh),timeZone:ge("Time zone",()=>Object.fromEntries(["UTC",...Intl.supportedValuesOf("timeZone")].map(e=>[e,e.replaceAll("_"," ")]))),locale:xx,taxMode:ge("Your prices are",{EXCLUSIVE:"before tax",INCLUSIVE:"with tax"})},vx={...Pp,defaultTaxCategoryId:ft("The usual tax","tax",{none:"No tax"}),sellerAddress:de("Address",{optional:!0,lines:3}),quoteTerms:de("Terms at the end of a quote",{optional:!0,lines:3}),currencies:or("Other currencies on offer",{code:ge("Currency",Gh),exchangeRate:Qt("Units for one of yours"),...ia({currency:({outer:e})=>e?.code})},{noun:"currency",start:{code:"EUR"},hint:"The rates are yours to keep up to date."}),instalments:Ki()},Wh={noun:"settings",spec:vx,async load(e,t){let{settings:r}=await M(Ff,{},t);return{name:"Settings",record:{...r,defaultTaxCategoryId:r.defaultTaxCategory?.id}}},changes:({input:e})=>({settings:e}),Form:()=>o(O,{children:[o(se,{title:"The shop",children:o(Oe,{except:["currencies","instalments"]})}),o(se,{title:"Currencies",children:o(Oe,{only:["currencies"]})}),o(se,{title:"Payment",children:o(Oe,{only:["instalments"]})})]}),sample:()=>({quote:{}})},Bh=or("Rates",{name:de("Name of the tax",{placeholder:"VAT"}),percentage:it("Percentage"),compound:tt("Also on the other taxes")},{noun:"rate"}),Px={name:de("Name",{placeholder:"Standard, reduced\u2026"}),taxRates:Bh,regionalRates:or("Other rates by region",{region:de("Region"),taxRates:{...Bh,hint:"With none, the region has no tax."}},{noun:"region"})},Hh={noun:"tax category",spec:Px,async load(e,t){let r=(await M(Of,{},t)).taxCategories.find(n=>n.id===e);return r?{name:r.name,record:r}:null},blank:async()=>({taxRates:[{}]}),changes:({id:e,create:t,input:r})=>({taxCategories:[{id:e,create:t,input:r}]}),concern({whole:e}){let r=[e,...e.regionalRates].flatMap(n=>n.taxRates).find(({percentage:n})=>/^\d{3}/.test(n));return r&&`${r.name} is ${r.percentage}%, so the tax is at least as much as the price.`},Form:Or("The taxes on one kind of goods"),sample:({id:e})=>({quote:{},prefers:t=>t.taxCategory?.id===e,tryOn:t=>({productGroups:[{id:t.id,input:{taxCategoryId:e}}]})})};var Tr={product:kh,group:Oh,bundle:th,ruleset:qh,structure:Ph,options:ih,list:dh,entry:up,fee:lh,promotion:ch,coupon:ph,tax:Hh,settings:Wh},Kh=(e="")=>Object.hasOwn(Tr,e);var Dp=40,bu=e=>e==null||e===""||Array.isArray(e)&&e.length===0;function es({field:e,value:t,place:r}){if(bu(t))return o("span",{class:"note",children:"nothing"});if(!nr(e))return o(O,{children:e.words(t,r)});let n=a=>qr(e.spec).filter(([s,i])=>i.label&&!s.startsWith("_")&&!bu(a[s])&&a[s]!==!1).map(([s,i],u)=>o(O,{children:[u>0&&" \xB7 ",o("span",{class:"note",children:i.label})," ",o(es,{field:i,value:a[s],place:{...r,row:a,outer:r.row}})]}));return uo(e)?o("ul",{class:"worded",children:[t.slice(0,Dp).map(a=>o("li",{children:n(a)})),t.length>Dp&&o("li",{class:"note",children:["and ",t.length-Dp," more"]})]}):o(O,{children:n(t)})}function Su(e,t){let r=n=>n!==null&&t.formatIn(e.currency).money(n);return{what:Lt(e.detail??""),old:r(e.oldPriceInCents),new:r(e.newPriceInCents)}}function la({lines:e,heads:t=["Old","New"]}){return o("table",{class:"old-and-new",children:[o("thead",{children:o("tr",{children:[o("th",{children:"What"}),o("th",{children:t[0]}),o("th",{children:t[1]})]})}),o("tbody",{children:e.map(r=>o("tr",{children:[o("th",{scope:"row",children:r.what}),o("td",{children:r.old}),o("td",{children:r.new})]}))})]})}var Ap={product:"product","product group":"group",bundle:"bundle",ruleset:"ruleset","price structure":"structure","option group":"options","price list":"list","price list entry":"entry",fee:"fee",promotion:"promotion",coupon:"coupon","tax category":"tax",settings:"settings"},Dx={...Object.fromEntries(Object.entries(Ap).map(([e,t])=>[e,Tr[t].spec])),product:{...mu,productGroupId:ft("Group","group")},"product group":{...Za,name:mu.name},"option group":{...Tr.options.spec,productGroupId:ft("Group","group")}},Ax=["privateStructureId","priceStructureType","priceListId","ruleType"];function jh(e,t){let r=e.prices.map(a=>{let s=Su(a,t);return a.name===e.name?s:{...s,what:o(O,{children:[a.name," \xB7 ",s.what]})}}),n=e.fields.flatMap(({path:a,...s})=>{let[,i,u,l]=/^([^.]+)(?:\.(.+)\.([^.]+))?$/s.exec(a)??[],[c,p]=[s.before,s.after].map(v=>v===null?null:JSON.parse(v)),d=l??i,m=v=>bu(v)||v===!1||v===0||v==="0",f=c===null||p===null;if(e.pricedFields.includes(i)||Ax.includes(d)||f&&m(c??p)&&e.action!=="UPDATE"||f&&u&&m(c??p))return[];let y=Dx[e.kind]?.[i],h=y&&nr(y)&&l?y.spec[l]:y,C=v=>d==="archivedAt"?v?"yes":"no":v===null&&(e.action!=="UPDATE"||u)?null:h?o(es,{field:h,value:v,place:{catalog:t,row:{},root:{}}}):String(v??""),w=h?.label||(d==="archivedAt"?"Archived":Lt(Kl(d))),D=e.fields.find(v=>v.path===`${i}.${u}.name`),I=D?JSON.parse(D.after??D.before):y&&nr(y)&&u&&o(an,{id:u,otherwise:Lt(y.noun)});return[{what:I&&d!=="name"?o(O,{children:[I," \xB7 ",w]}):w,old:C(c),new:C(p)}]});return[...r,...n]}var Tx={CREATE:"New",UPDATE:"Changed",DELETE:"Deleted"};function ts({change:e,heads:t,more:r,children:n}){let a=$(),{recordId:s,name:i,action:u,problem:l}=e,c=Ap[e.kind],p=c==="options"||c==="structure",d=ce("name",p&&s,async h=>p?Xc(s,h):null).data?.ownerId,m=!c||c==="settings"?"":d?c==="options"?"choice":"rate table":Tr[c].noun,f=d?{kind:"group",id:d}:{kind:c,id:s},y=jh(e,a);return o("li",{class:"change",children:[o("div",{class:"actions",children:[o("span",{class:u==="CREATE"?"badge accepted":"badge",children:[Tx[u]," ",m]}),o("strong",{children:a.admin&&u!=="DELETE"?o("a",{href:X("edit",{...f,...r}),children:i}):i}),n]}),l&&o("p",{class:"problem",children:dt(Ut(l))}),y.length>0&&o(la,{lines:y,heads:t})]})}function Cr({title:e,button:t,spec:r,start:n={},act:a,onClose:s,children:i}){let[u]=V(r),l=Un(u,dr(u,n,$())),[c,p]=V(),d=JSON.stringify(l.values);return o(gt,{title:e,button:t,onClose:s,act:async f=>{if(p({of:d}),l.unreadable.size>0)return!1;try{return await a(l.input,f)}catch(y){let{placed:h,leftOver:C}=Zo(He.of(y),l,w=>w.filter(D=>D!=="input").join("."));if(p({of:d,placed:h}),C.length>0)throw new He(C);return!1}},children:[i,o(qn,{typed:l,refused:c?.of===d?c.placed:void 0,showAll:c!==void 0,children:o(Oe,{})})]})}function zh({draft:e,hasConflicts:t}){let{id:r,name:n,status:a,version:s}=e,{timeZone:i,draft:u}=$(),l=Pt(),c=()=>u?.id===r&&Ae({draft:void 0}),p=async({at:f,overwrite:y=!1},h)=>{if(f&&f.replace(" ","T")<=ao(i,Date.now()))throw new Error("That time has passed. Choose a later one, or publish now.");let{draft:C}=await M(ei,{id:r},Ze(h));if(C?.version!==s)throw new Error("The draft has changed since you opened this. Cancel, and look it over again.");let{publishDraft:w}=await M($m,{id:r,at:f,overwrite:y},Ze(h));Dt({text:w.status==="SCHEDULED"?"Scheduled.":"Published.",revision:w.revision??void 0}),c()},d=t?{overwrite:tt("Let the draft win where the live prices have changed too")}:{},m=async f=>{await M(qm,{id:r},Ze(f)),c()};return o("div",{class:"save-bar",children:[o(vt,{action:l}),o("div",{class:"actions",children:[a==="SCHEDULED"?o("button",{class:"button",onClick:()=>l.run(f=>M(Um,{id:r},Ze(f))),children:"Take it off the schedule"}):o(Re,{class:"button primary",label:"Publish on a date\u2026",children:f=>o(Cr,{title:`When does \u201C${n}\u201D go live?`,button:"Schedule it",spec:{at:Ir("Goes live on"),...d},act:p,onClose:f,children:o("p",{children:["A date alone means midnight at its start, in ",i.replaceAll("_"," "),". Orders that are placed from then on get these prices."]})})}),o(Re,{label:"Publish now\u2026",children:f=>o(Cr,{title:`Publish \u201C${n}\u201D now?`,button:"Publish",spec:d,act:p,onClose:f,children:o("p",{children:"Customers get these prices at once. Saved quotes keep theirs."})})}),u?.id!==r&&a!=="SCHEDULED"&&o("a",{class:"button",href:X("grid",{draft:r}),children:"Work in it"}),o(Re,{label:"Discard\u2026",children:f=>o(gt,{title:`Discard \u201C${n}\u201D?`,button:"Discard the draft",act:m,onClose:f,children:o("p",{children:"Its changes will never go live. This cannot be undone."})})})]})]})}var Yh=["Live","Draft"];function Xh({params:{id:e=""}}){let t=ce("review",e,r=>M(Vm,{id:e},Ze(r)));return o("main",{class:"page",children:o(pe,{answer:t,keepsStale:!0,children:({draft:r})=>r?o(_x,{draft:r},r.id):o(Fe,{title:"There is no such draft",children:"The link may be incomplete, or meant for another server."})})})}function _x({draft:e}){let{id:t,status:r,conflicts:n}=e,a=r==="PUBLISHED"||r==="DISCARDED",s={...Ft(),scope:a?{}:{draft:t},draftVersion:e.version};return o(mn.Provider,{value:s,children:[o(Ne,{title:e.name,children:o(ou,{draft:e})}),e.failure&&r==="FAILED"&&o(ir,{children:["It did not go live at its time. ",dt(Ut(e.failure))]}),n.totalCount>0&&o(se,{title:"Conflicts",children:[o("p",{children:["These were changed live since the draft changed them, and none of the draft can go live until that is settled. ",r==="SCHEDULED"&&"First take it off the schedule. ","Take each out of the draft, edit it again, or let the draft win when you publish."]}),o("ul",{class:"stack",children:n.nodes.map(i=>o(Zh,{draft:e,change:i},i.recordId))}),n.totalCount>n.nodes.length&&o("p",{class:"note",children:["And ",n.totalCount-n.nodes.length," more."]})]}),o(Ex,{draft:e,isOver:a}),!a&&o(Rx,{id:t}),!a&&o(zh,{draft:e,hasConflicts:n.totalCount>0})]})}function Zh({draft:{id:e,status:t},change:r}){return o(ts,{change:r,heads:Yh,more:{draft:e},children:t!=="SCHEDULED"&&o(Re,{class:"button end",label:"Take out\u2026",name:`Take out ${r.name}`,children:n=>o(gt,{title:`Take \u201C${r.name}\u201D out of the draft?`,button:"Take it out",onClose:n,act:a=>M(Bm,{id:e,recordId:r.recordId},Ze(a)),children:o("p",{children:"What the draft says about it is lost, and it stays as it is live."})})})})}function Ex({draft:e,isOver:t}){let[r,n]=V(1),a={id:e.id,page:{number:r,size:At}},s=ce("draft changes",a,i=>M(Nm,a,Ze(i)));return o(se,{title:"What it changes",children:[e.changes.totalCount===0&&o("p",{class:"note",children:["Nothing."," ",!t&&o(O,{children:["Change prices in ",o("a",{href:X("grid",{draft:e.id}),children:"the grid"}),", or"," ",o("a",{href:X("upload",{draft:e.id}),children:"upload a sheet"}),"."]})]}),o(pe,{answer:s,children:i=>o(O,{children:[o("ul",{class:"stack",children:i.draft?.changes.nodes.map(u=>t?o(ts,{change:u},u.recordId):o(Zh,{draft:e,change:u},u.recordId))}),o(Wt,{page:r,total:i.draft?.changes.totalCount??0,onPage:n})]})})]})}function Rx({id:e}){let{formatIn:t}=$(),r=ce("draft effects",e,n=>M(Qm,{id:e},Ze(n)));return o(pe,{answer:r,children:({draft:n})=>n&&o(O,{children:[o(se,{title:"New findings",children:[n.newFindings.length===0?o("p",{class:"note",children:"It adds no likely pricing mistake."}):o(np,{findings:n.newFindings.slice(0,At),more:{draft:e}}),n.newFindings.length>At&&o("a",{href:X("findings",{draft:e}),children:["See all ",n.newFindings.length]})]}),o(se,{title:"What recent quotes would cost",children:[o("p",{class:"note",children:n.quoteEffects.length===0?"No quote has been saved yet.":"Priced again today, without their coupons. The quotes themselves do not change."}),n.quoteEffects.length>0&&o(la,{heads:Yh,lines:n.quoteEffects.map(({quote:a,liveTotalInCents:s,draftTotalInCents:i,problem:u})=>{let l=p=>p===null?"No price":t(a.calculation.currency).money(p);return{what:o(O,{children:["Quote ",a.number," ",o("small",{children:a.customerName})," ",u&&o("small",{class:"below",children:dt(Ut(u.replace(/^[\w.[\]]+: /,"")))})]}),old:l(s),new:l(i)}})})]})]})})}function Iu({params:e}){let{staff:t,currencies:r,currency:n}=$(),{currency:a,ignored:s}=Ge(),i=s.map(c=>o("p",{class:"note",role:"status",children:c}));if(!t&&r.length===0)return o(O,{children:i});let u=c=>({value:e[c]??"",onInput:p=>Ae({[c]:p.currentTarget.value||void 0})}),l=c=>Ae({currency:c===n?void 0:c});return o("form",{class:"card buyer","aria-label":"Who is buying",onSubmit:c=>c.preventDefault(),children:[o("div",{class:"fields",children:[r.length>0&&o(It,{label:"Currency",children:o("select",{value:a,onChange:c=>l(c.currentTarget.value),children:[n,...r.map(({code:c})=>c)].map(c=>o("option",{value:c,children:c}))})}),t&&o(O,{children:[o(It,{label:"Customer groups",children:o("input",{placeholder:"Separated by commas",autoComplete:"off",autoCapitalize:"off",...u("groups")})}),o(It,{label:"Time of the order, if not now",children:o("input",{type:"datetime-local",max:"2999-12-31T23:59",...u("at")})})]})]}),i]})}var Tp=(e,t)=>e.measures.find(({name:r,defaultValue:n})=>n===null&&!t.measures?.some(a=>a.name===r));function Cu({item:e,order:t,reason:r}){let n=Tp(e,t);return n?o(Fe,{title:`Enter the ${n.name} to see the price`,children:dt(r)}):o(O,{children:[o(ir,{children:dt(r)}),o(Mx,{order:t})]})}function Mx({order:e}){let{format:t}=Ge(),{failure:r,pending:n}=zt("nearest quantities",e,(s,i)=>M(Ys,{...e,context:s},i)),a=r?.problems.find(s=>s.extensions?.nearest)?.extensions?.nearest;return o("div",{class:"actions","aria-busy":n,children:[a?.below,a?.above].map(s=>s&&o("button",{type:"button",class:"button",onClick:()=>Ae({quantity:String(s)}),children:["Price ",t.number(s)," instead"]}))})}function wu({item:e,fields:t,order:r,offers:n,measureProblems:a}){let{timeZone:s}=$(),i=(m,f=y=>Ae({[m]:y}))=>({value:m!=="quantity"&&Gs(t[m])?t[m].slice(0,16):t[m],onInput:y=>f(y.currentTarget.value)}),u=ee(),l=ee(null),c=()=>{r?.from&&r.till&&(u.current={from:r.from,till:r.till})};(!u.current||document.activeElement!==l.current)&&c();let p=m=>{let f=u.current,h=f&&fn(m)&&Je(m)>=Je(f.till)?tr(Je(f.till)+Je(m)-Je(f.from)):f?.till??t.till;Ae({from:m,till:h,year:void 0})},d=e.dated&&!t.length;return o("form",{class:"card order","aria-label":"Order",onSubmit:m=>m.preventDefault(),children:[o("div",{class:"fields",children:[e.dated&&t.length&&o("p",{class:"actions",children:["For ",rr(t.length),", with no dates and so no rules.",o("button",{type:"button",class:"button",onClick:()=>Ae({length:void 0}),children:"Choose dates"})]}),d&&o(O,{children:[o(It,{label:"Pickup",children:o("input",{ref:l,type:"datetime-local",max:"2999-12-31T23:59",onBlur:c,...i("from",p)})}),o(It,{label:"Return",children:o("input",{type:"datetime-local",max:"2999-12-31T23:59",...i("till")})})]}),o(It,{label:"Quantity",children:o("input",{class:"short",inputMode:"numeric",autoComplete:"off",...i("quantity")})}),d&&o("p",{class:"note",children:["Times in ",s.replaceAll("_"," ")]}),o(Gi,{offers:n,chosen:r?.quantity,onChoose:m=>Ae({quantity:String(m)})})]}),t.lost.options>0&&o("p",{class:"callout warning",role:"status",children:["The link names ",ke(t.lost.options,"option")," that this item does not have. The price leaves that out."]}),t.lost.measures.length>0&&o("p",{class:"callout warning",role:"status",children:["This item is not priced by ",t.lost.measures.join(" or "),", which the link names."]}),t.measures.length>0&&o("div",{class:"measures",children:t.measures.map(m=>o(Hi,{...m,problem:a.get(m.measure.name),onInput:f=>Ae(Fo([{name:m.measure.name,value:f}]))},m.measure.name))}),e.optionGroups.length>0&&o("div",{class:"option-groups",children:e.optionGroups.map(m=>o(Wi,{group:m,chosen:t.optionIds,offers:n,onChange:f=>Ae({options:f.join()})},m.id))})]})}var Jh=366,ca=({from:e,till:t,chargeLength:r})=>({from:e,till:t,length:r});async function ln(e,t,r,n){let{id:a,quantity:s,optionIds:i,measures:u}=e,l=[];for(let c=0;c<t.length;c+=Jh){let p=t.slice(c,c+Jh),d={id:a,quantity:s,optionIds:i,measures:u,periods:p,context:r};l.push(...(await M(Sf,d,n)).orderPrices)}return{rows:l,lists:[...new Set(l.flatMap(({priceLists:c})=>c.map(({name:p})=>p)))]}}function xu(e,t,r){return e.kind==="bundle"?Ox(t,r):kx(e,t,r)}async function eb({id:e,from:t,till:r,chargeLength:n},{context:a,via:s}){return(await M(mf,{id:e,from:t,till:r,chargeLength:n,context:a},s)).itemPrices.nodes[0]}async function tb({id:e,...t},{context:r,via:n}){let a={lines:[{itemId:e,...t}],context:r};return(await M(gf,{input:a},n)).calculateQuote.lines[0]}async function kx(e,t,r){let{context:n,staff:a,via:s}=r,[i,{configurator:u}]=await Promise.all([e.kind==="run"||e.needsMeasure?void 0:eb(t,r),M(yf,{...t,context:n},s)]),{price:l,reason:c}=u;if(!l)return{order:t,reason:c};let[p,d]=await Promise.all([i&&l.priceList&&t.quantity>1&&!t.chargeLength?tb(t,r):void 0,a?M(hf,{...t,context:n},s):void 0]);return{order:t,chargeLabel:(p??i)?.chargeLabel,parts:i?[{...i,priceRuleValues:(p??i).priceRuleValues}]:[],measures:l.measures,steps:l.explanation,total:l.priceInCents,regular:l.regularPriceInCents,lists:ra([l]),skippedLists:(d?.configuredPrice.skippedPriceLists??[]).map(m=>({...m,part:e.name}))}}async function Ox(e,t){let{id:r,quantity:n,from:a,till:s,chargeLength:i}=e,{context:u,staff:l,format:c,via:p}=t,d={id:r,from:a,till:s,chargeLength:i,context:u},[m,{bundleBreakdown:f},{rows:y,lists:h},C,w]=await Promise.all([eb(e,t),M(ff,d,p),ln(e,[ca(e)],u,p),i?void 0:tb(e,t),l?M(bf,d,p):void 0]),{priceInCents:D,regularPriceInCents:I,reason:v}=y[0];if(D===null)return{order:e,reason:v};let T=[...m.explanation],b=BigInt(m.priceEachInCents);if(n>1){let E=`${c.number(n-1)} more at ${c.money(b)}`;T.push({description:E,amountInCents:b*BigInt(n-1)})}let g=C?.children??f.items.map(E=>({...E,name:E.item.name})),x=BigInt(D)-b*BigInt(n);return x!==0n&&T.push({description:"List prices for all these pieces together",amountInCents:x}),{order:e,chargeLabel:m.chargeLabel,parts:f.items.map((E,R)=>{let{name:N,priceRuleValues:j}=g[R];return{...E,item:{name:N},priceRuleValues:j}}),measures:[],steps:T,total:D,regular:I,lists:h,skippedLists:(w?.bundleBreakdown.items??[]).flatMap(({skippedPriceLists:E},R)=>{let{name:N,priceList:j}=g[R],Q=C?[j?.name]:h;return(E??[]).filter(({name:L})=>!Q.includes(L)).map(L=>({...L,part:N}))})}}function vu({price:{parts:e},named:t}){if(e.length===0)return null;let r=e.flatMap(({item:n,skippedRules:a})=>a.map(s=>({...s,part:n.name})));return o(se,{title:"Rules that did not apply",children:[r.length===0&&o("p",{class:"note",children:"No rule was skipped."}),o(rb,{skipped:r,named:t})]})}function Pu({price:{skippedLists:e,order:t},named:r}){return e.length===0?null:o(se,{title:"Price lists that did not apply",children:[r&&t.quantity>1&&o("p",{class:"note",children:"The reasons are those for one bundle."}),o(rb,{skipped:e,named:r})]})}function rb({skipped:e,named:t}){let r=new Map;for(let{name:n,description:a,part:s}of e){let i=JSON.stringify([n,a]);r.set(i,{name:n,description:a,parts:[...r.get(i)?.parts??[],s]})}return o("ul",{class:"skipped",children:[...r.values()].map(({name:n,description:a,parts:s})=>o("li",{children:[o("strong",{children:n})," ",a,t&&o("small",{children:s.join(", ")})]}))})}function Du(){let[e,t]=V(null),[r,n]=V(0);return ue(()=>{if(!e)return;let a=()=>n(e.clientWidth),s=new ResizeObserver(a);return a(),s.observe(e),()=>s.disconnect()},[e]),[t,r]}var nb=e=>({from:Je(e.from),till:Je(e.till)});function Fx({priceInCents:e,value:t}){return e<0||t?.startsWith("-")?"discounted":e>0||t!==null?"surcharged":"charged"}function ob(e,t){if(!e.from||!e.till)return[];let r=e.stretches.map(a=>({kind:a.charged?"charged":"free",...nb(a),length:a.length})),n=(e.priceRuleValues?.price??[]).map(a=>{let s=Fx(a),i=a.adjustments.map(u=>({kind:s,...nb(u),cents:u.priceInCents}));return{name:a.name,cents:a.priceInCents,stretches:i}});return[{name:t,stretches:r},...n]}var _p={charged:"Charged",free:"Free",surcharged:"Surcharged",discounted:"Discounted"},Lx=[3600,3*3600,6*3600,12*3600,86400,...[2,7,14,28,91,182,364,1456].map(e=>e*86400)],ab=64,sb="8px";function ib({parts:e,named:t,ofSeveral:r}){let{format:n}=Ge(),[a,s]=Du(),i=e.flatMap(v=>ob(v,t?v.item.name:"Rental time")),u=i.flatMap(v=>v.stretches),{from:l,till:c}=e[0]??{};if(!l||!c||u.length===0)return null;let p=u.reduce((v,{from:T})=>Math.min(v,T),Je(l)),d=u.reduce((v,{till:T})=>Math.max(v,T),Je(c)),m=v=>`${100*v/(d-p)}%`,f=({kind:v,from:T,till:b})=>{let[g,x]=[m(T-p),m(b-T)];return v!=="free"?{left:g,width:x}:{left:`min(${g}, 100% - ${sb})`,width:x,minWidth:sb}},y=Lx.find(v=>(d-p)/v*ab<=s)??1/0,h=[];for(let v=Math.ceil(p/y)*y;v<d;v+=y)h.push(v);let C=v=>v%86400!==0?n.clock(v):y<=2*86400?n.dayOfWeek(v):n.dayOfMonth(v),w=({from:v,till:T})=>`${n.dateTime(v)} \u2013 ${n.dateTime(T)}`,D=Object.entries(_p).filter(([v])=>u.some(T=>T.kind===v)),I=o("ul",{class:"legend",children:D.map(([v,T])=>o("li",{children:[o("i",{class:v})," ",T]}))});return o(se,{title:"Timeline",aside:I,children:[o("div",{class:"timeline",role:"img","aria-label":"The stretches of the period, which the table below lists",children:[i.map(v=>o(O,{children:[o("div",{class:v.cents===void 0?"lane-name":"lane-name rule",children:[v.name," ",v.cents!==void 0&&o("small",{children:[n.signedMoney(v.cents),r&&" each"]})]}),o("div",{class:"lane",children:[v.stretches.map(T=>o("span",{class:T.kind,title:`${_p[T.kind]}: ${w(T)}`,style:f(T)})),h.map(T=>o("i",{style:{left:m(T-p)}}))]})]})),o("div",{class:"axis",ref:a,children:h.filter(v=>(d-v)/(d-p)*s>ab*.7).map(v=>o("span",{style:{left:m(v-p)},children:C(v)}))})]}),r&&i.some(v=>v.cents!==void 0)&&o("p",{class:"note",children:"A rule's amount is for one piece, before any discount."}),o(Vx,{lanes:i,period:w})]})}function Vx({lanes:e,period:t}){let{format:r}=Ge();return o("details",{children:[o("summary",{children:"List the stretches"}),o("table",{class:"grid",children:o("tbody",{children:e.flatMap(({name:n,stretches:a})=>a.map(s=>o("tr",{children:[o("th",{scope:"row",children:[n,": ",_p[s.kind].toLowerCase()]}),o("td",{children:t(s)}),o("td",{class:"amount",children:s.cents===void 0?rr(s.length):r.signedMoney(s.cents)})]})))})})]})}function ub({item:e,order:t}){let{staff:r}=$(),{format:n}=Ge(),a=zt("price",t,(l,c)=>xu(e,t,{context:l,staff:r,format:n,via:c})),s=e.kind==="bundle",i=ee(null),u=a.data!==void 0||a.failure!==void 0;return ue(()=>{!u||document.activeElement!==document.body||(i.current?.focus({preventScroll:!0}),i.current?.querySelector(".total, .alert")?.scrollIntoView({block:"center"}))},[u]),o("div",{ref:i,class:"result",role:"group","aria-label":"The price",tabIndex:-1,children:o(pe,{answer:a,children:l=>"reason"in l?o(Cu,{item:e,...l}):o("div",{class:"price-view",children:[o(Nx,{item:e,price:l,current:!a.pending}),o(Ep,{price:l}),o("div",{class:"reasons",children:[o(Pu,{price:l,named:s}),o(vu,{price:l,named:s})]}),e.dated&&o(ib,{parts:l.parts,named:s,ofSeveral:s||l.order.quantity>1})]})})})}function Nx({item:e,price:t,current:r}){let{taxMode:n,draft:a,pastAt:s}=$(),i=Ge(),{format:u}=i,{order:l,chargeLabel:c,measures:p,total:d,regular:m,lists:f}=t,[y,h]=V(),C=et(()=>h({order:l,forSameBuyer:Ng(e.name,l,i)})),w=e.kind==="run"||e.chargedBy&&l.quantity>1,D=[c,...p.map(I=>qi(u,I)),w&&`${u.fineMoney(Fa(d,l.quantity))} a piece`,`quantity ${u.number(l.quantity)}`];return o("section",{class:"card total","aria-label":"Total",children:[o("h2",{children:["Total, ",n==="INCLUSIVE"?"with":"before"," tax"]}),o("output",{children:u.money(d)}),o(Ui,{regular:m,price:d}),o(Mr,{names:f}),o("p",{children:D.filter(Boolean).join(" \xB7 ")}),o("div",{class:"actions",hidden:!!(a||s||l.chargeLength),children:[o("button",{class:"button",disabled:!r,onClick:C,children:"Add to quote"}),o("span",{"aria-live":"polite",children:y?.order===l&&o(O,{children:[o("a",{href:X("quote"),children:"Added. Open the quote"}),!y.forSameBuyer&&". It is for another buyer, so its price there may differ."]})})]})]})}function Ep({price:{steps:e,total:t}}){let{format:r}=Ge(),{withAmounts:n}=$(),a=e.findIndex(s=>s.amountInCents);return o(se,{title:"How the price comes about",children:o("table",{class:"sum",children:o("tbody",{children:[e.map(({description:s,amountInCents:i},u)=>o(hr,{label:n(s),kind:i?i<0?"down":void 0:"quiet",amount:i?u===a?r.money(i):r.signedMoney(i):""})),o(hr,{kind:"grand",label:"Total",amount:r.money(t)})]})})})}function Au({tried:e,obstacle:t,params:r}){return o("aside",{class:"sample stack","aria-label":"Sample price",children:[t&&o("p",{class:"callout no-price",role:"status",children:["The sample price waits for this. ",t]}),o("div",{class:"stack",hidden:!!t,children:e?.sample&&o(Qx,{changes:e.changes,sample:e.sample,params:r})})]})}var Rp=e=>({options:void 0,quantity:void 0,...Object.fromEntries(ni(e).map(t=>[ka(t),void 0]))});function Qx({changes:e,sample:t,params:r}){let[n,a]=[$(),Ft()],s=t.item?void 0:r.item,i=ce("sample items",[!!t.item,s,t.ofGroup],async y=>t.item?void 0:M(Hm,{id:s??"",ofGroup:t.ofGroup?{eq:t.ofGroup}:null},y)),u=i.data?.products.nodes??[],l=i.data?.product??u.find(({productGroup:y})=>t.prefers?.(y))??u.find(({productGroup:y})=>y.productType==="RENTAL")??u[0],c=t.item??l?.id;if(!c)return o(pe,{answer:i,children:()=>o(Fe,{title:"No sample price yet",children:"Add a product, and its price shows here."})});let p=(l&&t.tryOn?.(l.productGroup))??{},d={...e,productGroups:[...e?.productGroups??[],...p.productGroups??[]]},m={...r,...Object.fromEntries(Object.entries(t.buyer??{}).filter(([y])=>!(y in r)))},f=!t.item&&o(Re,{label:"Another product\u2026",children:y=>o(Sn,{title:"The product to try it on",kind:"product",onPick:h=>Ae({...Rp(r),item:h}),onClose:y})});return o(mn.Provider,{value:{...a,scope:{...a.scope,changes:d}},children:o(so.Provider,{value:Hs(n,m),children:o($x,{id:c,sample:t,params:m,other:f},c)})})}function $x({id:e,...t}){let{format:r}=$(),n=ce("item",e,a=>Bn(e,r,a));return o(pe,{answer:n,children:a=>a&&o(qx,{item:a,...t})})}function Ux({name:e,min:t,max:r,step:n,defaultValue:a}){let s=t!=="0"?si(t,n??t):n??(r?.startsWith("0")?r:"1");return a===null?[{name:e,value:s}]:[]}function qx({item:e,sample:t,params:r,other:n}){let a=Bi(e,{...Fo(e.measures.flatMap(Ux)),...r}),{order:s,obstacle:i}=a;return o(O,{children:[o("header",{class:"actions",children:[o("h2",{children:["Sample: ",e.name]}),n]}),i||!s?o("p",{class:"callout no-price",children:i}):t.quote?o(Gx,{order:s,terms:t.quote}):o(Bx,{item:e,order:s}),o(wu,{...a}),o(Iu,{params:r})]})}function Bx({item:e,order:t}){let{format:r}=Ge(),n=zt("sample",t,async(a,s)=>{let i=ln(t,[ca(t)],a,dn(s,{changes:void 0})).catch(()=>{});return{price:await xu(e,t,{context:a,staff:!0,format:r,via:s}),before:(await i)?.rows[0]?.priceInCents}});return o(pe,{answer:n,children:({price:a,before:s})=>"reason"in a?o(Cu,{item:e,...a}):o(O,{children:[o("section",{class:"card total","aria-label":"Total",children:[o("output",{children:r.money(a.total)}),o(Mr,{names:a.lists}),s!=null&&BigInt(s)!==BigInt(a.total)&&o("p",{children:["As saved: ",r.money(s)]})]}),o(Ep,{price:a}),o("details",{class:"more",hidden:a.parts.length+a.skippedLists.length===0,children:[o("summary",{children:"What did not apply"}),o("div",{class:"stack",children:[o(vu,{price:a,named:e.kind==="bundle"}),o(Pu,{price:a,named:e.kind==="bundle"})]})]})]})})}function Gx({order:{id:e,chargeLength:t,...r},terms:n}){let{format:a}=Ge(),s={lines:[{itemId:e,...r}],...n},i=zt("sample quote",s,(u,l)=>M(Xs,{input:{...s,context:u}},l));return o(pe,{answer:i,children:({calculateQuote:u})=>o(O,{children:[o("section",{class:"card total","aria-label":"Total",children:o("output",{children:a.money(u.totalInCents)})}),o(se,{title:"A quote for it",children:o(Mi,{calculation:u})})]})})}var Fp=gd(Op(),1);var Tu=1e4;function lb(e,t){let r=e.map((a,s)=>({name:a,index:s,title:Lt(a.replace(/^in /,""))})),n=r.filter(({name:a})=>a!=="deposit"&&!a.startsWith("in "));return[...r,...t?n.map(a=>({...a,title:`${t.name}: ${a.name}`,listId:t.id,currency:t.currency})):[]]}var _u=(e,t)=>JSON.stringify([e.product.id,t.name,t.listId]),Yn=(e,t)=>(t.listId?e.listCells:e.cells)[t.index],wr=({text:e,column:t},r)=>e.trim()===""?null:Jo(e,r.formatIn(t.currency));function rs(e,t,r,n){let a=Yn(e,t).amountInCents;return r[_u(e,t)]?.text??(a===null?"":n.formatIn(t.currency).typedMoney(a))}function ns(e,t,r){let n={...e};for(let{row:a,column:s,text:i}of t){let[u,l]=[_u(a,s),Yn(a,s).amountInCents],{index:c,...p}=s;wr({text:i,column:s},r)===l?delete n[u]:n[u]={...e[u]??{productId:a.product.id,product:a.product.name,column:p,was:l},text:i}}return n}var cb=(e,t)=>({productId:e.productId,column:e.column.name,priceListId:e.column.listId,amountInCents:wr(e,t),wasInCents:e.was});var Fr=3,pb=(e,t)=>({top:Math.min(e.rowIdx,t.rowIdx),bottom:Math.max(e.rowIdx,t.rowIdx),left:Math.min(e.idx,t.idx),right:Math.max(e.idx,t.idx)}),db=({top:e,bottom:t,left:r,right:n},{rowIdx:a,idx:s})=>a>=e&&a<=t&&s>=r&&s<=n,mb=e=>new Error(`One save takes at most ${e.format.number(Tu)} cells. Select fewer, change every price with \u201CRaise or lower\u201D, or upload a sheet.`);async function Lp({catalog:e,rows:t},{top:r,bottom:n}){if(n-r>=Tu)throw mb(e);return t.between(r,n)}async function os(e,t){return(await Lp(e,t)).flatMap((r,n)=>e.columns.flatMap((a,s)=>{let i=s+Fr-t.left;return i<0||s+Fr>t.right?[]:{row:r,column:a,down:n,across:i,text:rs(r,a,e.editing.edits,e.catalog),editable:Yn(r,a).editable}}))}function as({editing:e,catalog:t},r){if(Object.keys(ns(e.edits,r,t)).length>Tu)throw mb(t);e.change(n=>ns(n,r,t))}async function Vp(e,t){as(e,(await os(e,t)).filter(({editable:r})=>r).map(r=>({...r,text:""})))}async function Eu(e,t){let r=await os(e,{...t,top:Math.max(0,Math.min(t.top,t.bottom-1))}),n=new Map(r.filter(({down:a})=>a===0).map(({across:a,text:s})=>[a,s]));as(e,r.filter(({editable:a})=>a).map(a=>({...a,text:n.get(a.across)})))}async function fb(e,t,r){let n=Fp.default.parse(r.replace(/\r?\n$/,""),{delimiter:"	"}).data,a=n.reduce((d,m)=>Math.max(d,m.length),0);if(a===0)return;let s=n.length*a===1,i=s?t:{...t,bottom:Math.min(t.top+n.length,e.total)-1,right:t.left+a-1},l=(await os(e,i)).map(d=>({...d,was:d.text,text:(s?n[0][0]:n[d.down][d.across])?.trim()??d.text})).filter(d=>d.editable||wr(d,e.catalog)===wr({...d,text:d.was},e.catalog));as(e,l.filter(({editable:d})=>d));let c=n.flatMap(d=>d.filter((m,f)=>m.trim()&&f+i.left>=Fr)),p=s?+(l.length===0):c.length-l.filter(({text:d,down:m,across:f})=>d&&n[m][f]!==void 0).length;if(p>0)throw new Error(`${ke(p,"pasted value")} had no cell that can be changed, and ${p===1?"was":"were"} left out.`)}function yb({catalog:e,columns:t,rows:r,editing:n},{top:a,bottom:s,left:i,right:u}){let l=[];for(let c=a;c<=s;c++){let p=r.at(c);if(!p)return;let d=t.map(m=>rs(p,m,n.edits,e));l.push([p.product.name,p.product.sku??"",p.way,...d].slice(i,u+1))}return Fp.default.unparse(l,{delimiter:"	",escapeFormulae:!0})}var Np="grid",Wx=100;function gb(){let e=yn()(Np),[t,r]=V(()=>Yt(e)??{}),n=ee({now:t,done:[],undone:[]}).current,a=l=>r(n.now=l),s=l=>{a(l),ur(e,Object.keys(l).length>0?l:void 0)},i=()=>[n.done,n.undone]=[[],[]];pi(e,l=>(i(),a(l??{})));let u=(l,c)=>{l.length!==0&&(c.push(n.now),s(l.pop()))};return{edits:t,canUndo:n.done.length>0,change(l,c=!1){c||([n.done,n.undone]=[[...n.done.slice(1-Wx),n.now],[]]),s(l(n.now))},undo:()=>u(n.done,n.undone),redo:()=>u(n.undone,n.done),settle(l,c){i();let p=Object.entries(n.now).filter(([d,{text:m}])=>l[d]?.text!==m);s(Object.fromEntries(p.map(([d,m])=>[d,l[d]?{...m,was:c(d)}:m])))}}}var Qp=4;function hb({edits:e,settle:t}){let r=$(),n=Pt(),a=Object.keys(e).filter(f=>wr(e[f],r)!==void 0),s=a.length>0?{cells:a.map(f=>cb(e[f],r))}:void 0,i=ce("check",s,async f=>(s&&await M(Ks,{},dn(f,{changes:s})),s)),u=ee();!i.pending&&!i.failure&&(u.current=i.data);let l=new Map,c=new Set;for(let[f,y]of Object.entries(e))wr(y,r)===void 0&&l.set(f,Ua(r.formatIn(y.column.currency)));let p=({extensions:f})=>f?.field?.[1]==="cells"?a[f.field[2]]:void 0;for(let f of i.failure?.problems??[]){let y=p(f);y&&l.set(y,dt(r.withAmounts(Ut(La(f))))),y&&f.extensions?.field?.at(-1)==="wasInCents"&&c.add(y)}let d=n.failure?.problems.filter(f=>f.extensions?.field?.[1]!=="cells")??[],m=()=>s&&a.length===Object.keys(e).length&&n.run(async f=>{await Hr(s,`Saved ${ke(a.length,"price")}.`,f),t(e,y=>wr(e[y],r)??null)});return{action:n,failure:d.length>0?new He(d):null,problems:l,clashes:c,sound:u.current,save:m}}async function Hx({productId:e,column:t},r){let{priceGrid:n}=await M(zs,{id:e,columns:[t.name],list:t.listId},r);return n.rows[0]?.[t.listId?"listCells":"cells"][0]?.amountInCents??null}function bb({editing:e,saving:t,button:r}){let{draft:n}=$(),{edits:a,change:s}=e,{action:i,failure:u,problems:l,clashes:c,save:p}=t,d=Object.keys(a).length,m=()=>s(()=>({})),f=(y,h)=>s(({[y]:C,...w})=>h?{...w,[y]:h}:w);return o("div",{class:"save-bar",children:[l.size>0&&o("ul",{class:"alert",role:"alert",children:[[...l].slice(0,Qp).map(([y,h])=>{let C=a[y];return o("li",{class:"actions",children:[o("span",{children:[C.product,", ",C.column.title,C.text&&`, \u201C${C.text}\u201D`,": ",h]}),c.has(y)&&o("button",{class:"button",onClick:()=>i.run(async w=>f(y,{...C,was:await Hx(C,w)})),children:"Keep mine"}),o("button",{class:"button",onClick:et(()=>f(y)),children:c.has(y)?"Use theirs":"Take it back"})]},y)}),l.size>Qp&&o("li",{children:["And ",l.size-Qp," more."]})]}),o(vt,{action:i,failure:u}),o("div",{class:"actions",children:[o("button",{ref:r,class:"button primary","aria-disabled":d===0||i.busy,onClick:p,children:i.busy?"Saving\u2026":n?"Save in the draft":"Save"}),e.canUndo&&o("button",{class:"button",onClick:e.undo,children:"Step back"}),d>0&&o("button",{class:"button",onClick:m,children:"Discard changes"}),o("span",{class:"note",role:"status",children:d>0?`${ke(d,"change")} not saved yet.`:"Type or paste in the cells. Escape leaves the grid."})]}),d>0&&o(Vn,{name:Np,onDiscard:m})]})}function Sb(e){var t,r,n="";if(typeof e=="string"||typeof e=="number")n+=e;else if(typeof e=="object")if(Array.isArray(e)){var a=e.length;for(t=0;t<a;t++)e[t]&&(r=Sb(e[t]))&&(n&&(n+=" "),n+=r)}else for(r in e)e[r]&&(n&&(n+=" "),n+=r);return n}function Kx(){for(var e,t,r=0,n="",a=arguments.length;r<a;r++)(e=arguments[r])&&(t=Sb(e))&&(n&&(n+=" "),n+=t);return n}var wn=Kx;function Lr(e,t,r){let n=typeof e.colSpan=="function"?e.colSpan(r):1;if(Number.isInteger(n)&&n>1&&(!e.frozen||e.idx+n-1<=t))return n}function jx(e){e.stopPropagation()}function Ru(e){e?.scrollIntoView({inline:"nearest",block:"nearest"})}function ss(e){let t=!1,r={...e,preventGridDefault(){t=!0},isGridDefaultPrevented(){return t}};return Object.setPrototypeOf(r,Object.getPrototypeOf(e)),r}var zx=new Set(["Unidentified","Alt","AltGraph","CapsLock","Control","Fn","FnLock","Meta","NumLock","ScrollLock","Shift","Tab","ArrowDown","ArrowLeft","ArrowRight","ArrowUp","End","Home","PageDown","PageUp","Insert","ContextMenu","Escape","Pause","Play","PrintScreen","F1","F3","F4","F5","F6","F7","F8","F9","F10","F11","F12"]);function qp(e){return(e.ctrlKey||e.metaKey)&&e.key!=="Control"}function Yx(e){return qp(e)&&e.keyCode!==86?!1:!zx.has(e.key)}function Xx({key:e,target:t}){return e==="Tab"&&(t instanceof HTMLInputElement||t instanceof HTMLTextAreaElement||t instanceof HTMLSelectElement)?t.closest(".rdg-editor-container")?.querySelectorAll("input, textarea, select").length===1:!1}var Zx="mlln6zg7-0-0-beta-47";function Jx(e){return e.map(({key:t,idx:r,minWidth:n,maxWidth:a})=>o("div",{className:Zx,style:{gridColumnStart:r+1,minWidth:n,maxWidth:a},"data-measuring-cell-key":t},t))}function ev({selectedPosition:e,columns:t,rows:r}){let n=t[e.idx],a=r[e.rowIdx];return Db(n,a)}function Db(e,t){return e.renderEditCell!=null&&(typeof e.editable=="function"?e.editable(t):e.editable)!==!1}function tv({rows:e,topSummaryRows:t,bottomSummaryRows:r,rowIdx:n,mainHeaderRowIdx:a,lastFrozenColumnIndex:s,column:i}){let u=t?.length??0;if(n===a)return Lr(i,s,{type:"HEADER"});if(t&&n>a&&n<=u+a)return Lr(i,s,{type:"SUMMARY",row:t[n+u]});if(n>=0&&n<e.length){let l=e[n];return Lr(i,s,{type:"ROW",row:l})}if(r)return Lr(i,s,{type:"SUMMARY",row:r[n-e.length]})}function rv({moveUp:e,moveNext:t,cellNavigationMode:r,columns:n,colSpanColumns:a,rows:s,topSummaryRows:i,bottomSummaryRows:u,minRowIdx:l,mainHeaderRowIdx:c,maxRowIdx:p,currentPosition:{idx:d,rowIdx:m},nextPosition:f,lastFrozenColumnIndex:y,isCellWithinBounds:h}){let{idx:C,rowIdx:w}=f,D=n.length,I=b=>{for(let g of a){let x=g.idx;if(x>C)break;let E=tv({rows:s,topSummaryRows:i,bottomSummaryRows:u,rowIdx:w,mainHeaderRowIdx:c,lastFrozenColumnIndex:y,column:g});if(E&&C>x&&C<E+x){C=x+(b?E:0);break}}},v=b=>b.level+c,T=()=>{if(t){let g=n[C].parent;for(;g!==void 0;){let x=v(g);if(w===x){C=g.idx+g.colSpan;break}g=g.parent}}else if(e){let g=n[C].parent,x=!1;for(;g!==void 0;){let E=v(g);if(w>=E){C=g.idx,w=E,x=!0;break}g=g.parent}x||(C=d,w=m)}};if(h(f)&&(I(t),w<c&&T()),r==="CHANGE_ROW"&&(C===D?w===p||(C=0,w+=1):C===-1&&(w===l||(w-=1,C=D-1),I(!1))),w<c){let g=n[C].parent,x=w;for(w=c;g!==void 0;){let E=v(g);E>=x&&(w=E,C=g.idx),g=g.parent}}return{idx:C,rowIdx:w}}function nv({maxColIdx:e,minRowIdx:t,maxRowIdx:r,selectedPosition:{rowIdx:n,idx:a},shiftKey:s}){return s?a===0&&n===t:a===e&&n===r}var ov="cj343x07-0-0-beta-47",Ab=`rdg-cell ${ov}`,av="csofj7r7-0-0-beta-47",sv=`rdg-cell-frozen ${av}`;function Tb(e){return{"--rdg-grid-row-start":e}}function _b(e,t,r){let n=t+1,a=`calc(${r-1} * var(--rdg-header-row-height))`;return e.parent===void 0?{insetBlockStart:0,gridRowStart:1,gridRowEnd:n,paddingBlockStart:a}:{insetBlockStart:`calc(${t-r} * var(--rdg-header-row-height))`,gridRowStart:n-r,gridRowEnd:n,paddingBlockStart:a}}function us(e,t=1){let r=e.idx+1;return{gridColumnStart:r,gridColumnEnd:r+t,insetInlineStart:e.frozen?`var(--rdg-frozen-left-${e.idx})`:void 0}}function ku(e,...t){return wn(Ab,...t,e.frozen&&sv)}var{min:is,max:Mu,floor:Ib,sign:iv,abs:uv}=Math;function $p(e){if(typeof e!="function")throw new Error("Please specify the rowKeyGetter prop to use selection")}function Eb(e,{minWidth:t,maxWidth:r}){return e=Mu(e,t),typeof r=="number"&&r>=t?is(e,r):e}function Rb(e,t){return e.parent===void 0?t:e.level-e.parent.level}var lv="c1bn88vv7-0-0-beta-47",cv=`rdg-checkbox-input ${lv}`;function pv({onChange:e,indeterminate:t,...r}){function n(a){e(a.target.checked,a.nativeEvent.shiftKey)}return o("input",{ref:a=>{a&&(a.indeterminate=t===!0)},type:"checkbox",className:cv,onChange:n,...r})}var dv="g1s9ylgp7-0-0-beta-47",jq=`rdg-group-cell-content ${dv}`,mv="cz54e4y7-0-0-beta-47",zq=`rdg-caret ${mv}`;function fv(e){try{return e.row[e.column.key]}catch{return null}}var Mb=Ye(void 0),yv=Mb.Provider;function kb(){return Ve(Mb)}var gv=Ye(void 0),hv=gv.Provider,bv=Ye(void 0),Sv=bv.Provider;var Iv=Ye(void 0),Cv=Iv.Provider,wv=Ye(void 0),xv=wv.Provider;var Cb="rdg-select-column";var vv="auto",Pv=50;function Dv({rawColumns:e,defaultColumnOptions:t,getColumnWidth:r,viewportWidth:n,scrollLeft:a,enableVirtualization:s}){let i=t?.width??vv,u=t?.minWidth??Pv,l=t?.maxWidth??void 0,c=t?.renderCell??fv,p=t?.sortable??!1,d=t?.resizable??!1,m=t?.draggable??!1,{columns:f,colSpanColumns:y,lastFrozenColumnIndex:h,headerRowsCount:C}=at(()=>{let g=-1,x=1,E=[];R(e,1);function R(j,Q,F){for(let L of j){if("children"in L){let U={name:L.name,parent:F,idx:-1,colSpan:0,level:0,headerCellClass:L.headerCellClass};R(L.children,Q+1,U);continue}let Z=L.frozen??!1,z={...L,parent:F,idx:0,level:0,frozen:Z,width:L.width??i,minWidth:L.minWidth??u,maxWidth:L.maxWidth??l,sortable:L.sortable??p,resizable:L.resizable??d,draggable:L.draggable??m,renderCell:L.renderCell??c};E.push(z),Z&&g++,Q>x&&(x=Q)}}E.sort(({key:j,frozen:Q},{key:F,frozen:L})=>j===Cb?-1:F===Cb?1:Q?L?0:-1:L?1:0);let N=[];return E.forEach((j,Q)=>{j.idx=Q,Ob(j,Q,0),j.colSpan!=null&&N.push(j)}),{columns:E,colSpanColumns:N,lastFrozenColumnIndex:g,headerRowsCount:x}},[e,i,u,l,c,d,p,m]),{templateColumns:w,layoutCssVars:D,totalFrozenColumnWidth:I,columnMetrics:v}=at(()=>{let g=new Map,x=0,E=0,R=[];for(let j of f){let Q=r(j);typeof Q=="number"?Q=Eb(Q,j):Q=j.minWidth,R.push(`${Q}px`),g.set(j,{width:Q,left:x}),x+=Q}if(h!==-1){let j=g.get(f[h]);E=j.left+j.width}let N={};for(let j=0;j<=h;j++){let Q=f[j];N[`--rdg-frozen-left-${Q.idx}`]=`${g.get(Q).left}px`}return{templateColumns:R,layoutCssVars:N,totalFrozenColumnWidth:E,columnMetrics:g}},[r,f,h]),[T,b]=at(()=>{if(!s)return[0,f.length-1];let g=a+I,x=a+n,E=f.length-1,R=is(h+1,E);if(g>=x)return[R,R];let N=R;for(;N<E;){let{left:L,width:Z}=v.get(f[N]);if(L+Z>g)break;N++}let j=N;for(;j<E;){let{left:L,width:Z}=v.get(f[j]);if(L+Z>=x)break;j++}let Q=Mu(R,N-1),F=is(E,j+1);return[Q,F]},[v,f,h,a,I,n,s]);return{columns:f,colSpanColumns:y,colOverscanStartIdx:T,colOverscanEndIdx:b,templateColumns:w,layoutCssVars:D,headerRowsCount:C,lastFrozenColumnIndex:h,totalFrozenColumnWidth:I}}function Ob(e,t,r){if(r<e.level&&(e.level=r),e.parent!==void 0){let{parent:n}=e;n.idx===-1&&(n.idx=t),n.colSpan+=1,Ob(n,t,r-1)}}var pa=typeof window>"u"?ct:ue;function Av(e,t,r,n,a,s,i,u,l,c){let p=ee(a),d=e.length===t.length,m=d&&a!==p.current,f=[...r],y=[];for(let{key:D,idx:I,width:v}of t)typeof v=="string"&&(m||!i.has(D))&&!s.has(D)&&(f[I]=v,y.push(D));let h=f.join(" ");pa(()=>{p.current=a,C(y)});function C(D){D.length!==0&&l(I=>{let v=new Map(I),T=!1;for(let b of D){let g=wb(n,b);T||=g!==I.get(b),g===void 0?v.delete(b):v.set(b,g)}return T?v:I})}function w(D,I){let{key:v}=D,T=[...r],b=[];for(let{key:x,idx:E,width:R}of t)if(v===x){let N=typeof I=="number"?`${I}px`:I;T[E]=N}else d&&typeof R=="string"&&!s.has(x)&&(T[E]=R,b.push(x));n.current.style.gridTemplateColumns=T.join(" ");let g=typeof I=="number"?I:wb(n,v);Qo(()=>{u(x=>{let E=new Map(x);return E.set(v,g),E}),C(b)}),c?.(D.idx,g)}return{gridTemplateColumns:h,handleColumnResize:w}}function wb(e,t){let r=`[data-measuring-cell-key="${CSS.escape(t)}"]`;return e.current?.querySelector(r)?.getBoundingClientRect().width}function Tv(){let e=ee(null),[t,r]=V(1),[n,a]=V(1),[s,i]=V(0);return pa(()=>{let{ResizeObserver:u}=window;if(u==null)return;let{clientWidth:l,clientHeight:c,offsetWidth:p,offsetHeight:d}=e.current,{width:m,height:f}=e.current.getBoundingClientRect(),y=d-c,h=m-p+l,C=f-y;r(h),a(C),i(y);let w=new u(D=>{let I=D[0].contentBoxSize[0],{clientHeight:v,offsetHeight:T}=e.current;Qo(()=>{r(I.inlineSize),a(I.blockSize),i(T-v)})});return w.observe(e.current),()=>{w.disconnect()}},[]),[e,t,n,s]}function _r(e){let t=ee(e);ct(()=>{t.current=e});let r=cn((...n)=>{t.current(...n)},[]);return e&&r}function Ou(e){let[t,r]=V(!1);t&&!e&&r(!1);function n(s){s.target!==s.currentTarget&&r(!0)}return{tabIndex:e&&!t?0:-1,childTabIndex:e?0:-1,onFocus:e?n:void 0}}function _v({columns:e,colSpanColumns:t,rows:r,topSummaryRows:n,bottomSummaryRows:a,colOverscanStartIdx:s,colOverscanEndIdx:i,lastFrozenColumnIndex:u,rowOverscanStartIdx:l,rowOverscanEndIdx:c}){let p=at(()=>{if(s===0)return 0;let d=s,m=(f,y)=>y!==void 0&&f+y>s?(d=f,!0):!1;for(let f of t){let y=f.idx;if(y>=d||m(y,Lr(f,u,{type:"HEADER"})))break;for(let h=l;h<=c;h++){let C=r[h];if(m(y,Lr(f,u,{type:"ROW",row:C})))break}if(n!=null){for(let h of n)if(m(y,Lr(f,u,{type:"SUMMARY",row:h})))break}if(a!=null){for(let h of a)if(m(y,Lr(f,u,{type:"SUMMARY",row:h})))break}}return d},[l,c,r,n,a,s,u,t]);return at(()=>{let d=[];for(let m=0;m<=i;m++){let f=e[m];m<p&&!f.frozen||d.push(f)}return d},[p,i,e])}function Ev({rows:e,rowHeight:t,clientHeight:r,scrollTop:n,enableVirtualization:a}){let{totalRowHeight:s,gridTemplateRows:i,getRowTop:u,getRowHeight:l,findRowIdx:c}=at(()=>{if(typeof t=="number")return{totalRowHeight:t*e.length,gridTemplateRows:` repeat(${e.length}, ${t}px)`,getRowTop:C=>C*t,getRowHeight:()=>t,findRowIdx:C=>Ib(C/t)};let m=0,f=" ",y=e.map(C=>{let w=t(C),D={top:m,height:w};return f+=`${w}px `,m+=w,D}),h=C=>Mu(0,is(e.length-1,C));return{totalRowHeight:m,gridTemplateRows:f,getRowTop:C=>y[h(C)].top,getRowHeight:C=>y[h(C)].height,findRowIdx(C){let w=0,D=y.length-1;for(;w<=D;){let I=w+Ib((D-w)/2),v=y[I].top;if(v===C)return I;if(v<C?w=I+1:v>C&&(D=I-1),w>D)return D}return 0}}},[t,e]),p=0,d=e.length-1;if(a){let f=c(n),y=c(n+r);p=Mu(0,f-4),d=is(e.length-1,y+4)}return{rowOverscanStartIdx:p,rowOverscanEndIdx:d,totalRowHeight:s,gridTemplateRows:i,getRowTop:u,getRowHeight:l,findRowIdx:c}}var Rv="c1w9bbhr7-0-0-beta-47",Mv="c1creorc7-0-0-beta-47",kv=`rdg-cell-drag-handle ${Rv}`;function Ov({gridRowStart:e,rows:t,column:r,columnWidth:n,maxColIdx:a,isLastRow:s,selectedPosition:i,latestDraggedOverRowIdx:u,isCellEditable:l,onRowsChange:c,onFill:p,onClick:d,setDragging:m,setDraggedOverRowIdx:f}){let{idx:y,rowIdx:h}=i;function C(T){if(T.preventDefault(),T.buttons!==1)return;m(!0),window.addEventListener("mouseover",b),window.addEventListener("mouseup",g);function b(x){x.buttons!==1&&g()}function g(){window.removeEventListener("mouseover",b),window.removeEventListener("mouseup",g),m(!1),w()}}function w(){let T=u.current;if(T===void 0)return;let b=h<T?h+1:T,g=h<T?T+1:h;I(b,g),f(void 0)}function D(T){T.stopPropagation(),I(h+1,t.length)}function I(T,b){let g=t[h],x=[...t],E=[];for(let R=T;R<b;R++)if(l({rowIdx:R,idx:y})){let N=p({columnKey:r.key,sourceRow:g,targetRow:t[R]});N!==t[R]&&(x[R]=N,E.push(R))}E.length>0&&c?.(x,{indexes:E,column:r})}function v(){let T=r.colSpan?.({type:"ROW",row:t[h]})??1,{insetInlineStart:b,...g}=us(r,T),x="calc(var(--rdg-drag-handle-size) * -0.5 + 1px)",E=r.idx+T-1===a;return{...g,gridRowStart:e,marginInlineEnd:E?void 0:x,marginBlockEnd:s?void 0:x,insetInlineStart:b?`calc(${b} + ${n}px + var(--rdg-drag-handle-size) * -0.5 - 1px)`:void 0}}return o("div",{style:v(),className:wn(kv,r.frozen&&Mv),onClick:d,onMouseDown:C,onDoubleClick:D})}var Fv="cis5rrm7-0-0-beta-47";function Lv({column:e,colSpan:t,row:r,rowIdx:n,onRowChange:a,closeEditor:s,onKeyDown:i,navigate:u}){let l=ee(void 0),c=e.editorOptions?.commitOnOutsideClick!==!1,p=_r(()=>{f(!0,!1)});ct(()=>{if(!c)return;function w(){l.current=requestAnimationFrame(p)}return addEventListener("mousedown",w,{capture:!0}),()=>{removeEventListener("mousedown",w,{capture:!0}),d()}},[c,p]);function d(){cancelAnimationFrame(l.current)}function m(w){if(i){let D=ss(w);if(i({mode:"EDIT",row:r,column:e,rowIdx:n,navigate(){u(w)},onClose:f},D),D.isGridDefaultPrevented())return}w.key==="Escape"?f():w.key==="Enter"?f(!0):Xx(w)&&u(w)}function f(w=!1,D=!0){w?a(r,!0,D):s(D)}function y(w,D=!1){a(w,D,D)}let{cellClass:h}=e,C=ku(e,"rdg-editor-container",typeof h=="function"?h(r):h,!e.editorOptions?.displayCellContent&&Fv);return o("div",{role:"gridcell","aria-colindex":e.idx+1,"aria-colspan":t,"aria-selected":!0,className:C,style:us(e,t),onKeyDown:m,onMouseDownCapture:d,children:e.renderEditCell!=null&&o(O,{children:[e.renderEditCell({column:e,row:r,rowIdx:n,onRowChange:y,onClose:f}),e.editorOptions?.displayCellContent&&e.renderCell({column:e,row:r,rowIdx:n,isCellEditable:!0,tabIndex:-1,onRowChange:y})]})})}function Vv({column:e,rowIdx:t,isCellSelected:r,selectCell:n}){let{tabIndex:a,onFocus:s}=Ou(r),{colSpan:i}=e,u=Rb(e,t),l=e.idx+1;function c(){n({idx:e.idx,rowIdx:t})}return o("div",{role:"columnheader","aria-colindex":l,"aria-colspan":i,"aria-rowspan":u,"aria-selected":r,tabIndex:a,className:wn(Ab,e.headerCellClass),style:{..._b(e,t,u),gridColumnStart:l,gridColumnEnd:l+i},onFocus:s,onClick:c,children:e.name})}var Nv="h44jtk67-0-0-beta-47",Qv="hcgkhxz7-0-0-beta-47",$v=`rdg-header-sort-name ${Qv}`;function Uv({column:e,sortDirection:t,priority:r}){return e.sortable?o(qv,{sortDirection:t,priority:r,children:e.name}):e.name}function qv({sortDirection:e,priority:t,children:r}){let n=kb().renderSortStatus;return o("span",{className:Nv,children:[o("span",{className:$v,children:r}),o("span",{children:n({sortDirection:e,priority:t})})]})}var Bv="c6l2wv17-0-0-beta-47",Gv="c1kqdw7y7-0-0-beta-47",Wv=`rdg-cell-resizable ${Gv}`,Hv="r1y6ywlx7-0-0-beta-47",Kv="rdg-cell-draggable",jv="c1bezg5o7-0-0-beta-47",zv=`rdg-cell-dragging ${jv}`,Yv="c1vc96037-0-0-beta-47",Xv=`rdg-cell-drag-over ${Yv}`;function Zv({column:e,colSpan:t,rowIdx:r,isCellSelected:n,onColumnResize:a,onColumnsReorder:s,sortColumns:i,onSortColumnsChange:u,selectCell:l,shouldFocusGrid:c,direction:p,dragDropKey:d}){let[m,f]=V(!1),[y,h]=V(!1),C=p==="rtl",w=Rb(e,r),{tabIndex:D,childTabIndex:I,onFocus:v}=Ou(n),T=i?.findIndex(te=>te.columnKey===e.key),b=T!==void 0&&T>-1?i[T]:void 0,g=b?.direction,x=b!==void 0&&i.length>1?T+1:void 0,E=g&&!x?g==="ASC"?"ascending":"descending":void 0,{sortable:R,resizable:N,draggable:j}=e,Q=ku(e,e.headerCellClass,R&&Bv,N&&Wv,j&&Kv,m&&zv,y&&Xv),F=e.renderHeaderCell??Uv;function L(te){if(te.pointerType==="mouse"&&te.buttons!==1)return;te.preventDefault();let{currentTarget:me,pointerId:le}=te,Te=me.parentElement,{right:qe,left:je}=Te.getBoundingClientRect(),xe=C?te.clientX-je:qe-te.clientX,fe=!1;function ut(nt){let{width:Ht,right:Kt,left:fr}=Te.getBoundingClientRect(),ze=C?Kt+xe-nt.clientX:nt.clientX+xe-fr;ze=Eb(ze,e),Ht>0&&ze!==Ht&&a(e,ze)}function ve(){fe=!0,a(e,"max-content")}function Be(nt){fe||ut(nt),me.removeEventListener("pointermove",ut),me.removeEventListener("dblclick",ve),me.removeEventListener("lostpointercapture",Be)}me.setPointerCapture(le),me.addEventListener("pointermove",ut),me.addEventListener("dblclick",ve),me.addEventListener("lostpointercapture",Be)}function Z(te){if(u==null)return;let{sortDescendingFirst:me}=e;if(b===void 0){let le={columnKey:e.key,direction:me?"DESC":"ASC"};u(i&&te?[...i,le]:[le])}else{let le;if((me===!0&&g==="DESC"||me!==!0&&g==="ASC")&&(le={columnKey:e.key,direction:g==="ASC"?"DESC":"ASC"}),te){let Te=[...i];le?Te[T]=le:Te.splice(T,1),u(Te)}else u(le?[le]:[])}}function z(te){l({idx:e.idx,rowIdx:r}),R&&Z(te.ctrlKey||te.metaKey)}function U(te){v?.(te),c&&l({idx:0,rowIdx:r})}function Y(te){(te.key===" "||te.key==="Enter")&&(te.preventDefault(),Z(te.ctrlKey||te.metaKey))}function ie(te){te.dataTransfer.setData(d,e.key),te.dataTransfer.dropEffect="move",f(!0)}function oe(){f(!1)}function Me(te){te.preventDefault(),te.dataTransfer.dropEffect="move"}function Ie(te){if(h(!1),te.dataTransfer.types.includes(d.toLowerCase())){let me=te.dataTransfer.getData(d.toLowerCase());me!==e.key&&(te.preventDefault(),s?.(me,e.key))}}function Le(te){xb(te)&&h(!0)}function Ce(te){xb(te)&&h(!1)}let he;return j&&(he={draggable:!0,onDragStart:ie,onDragEnd:oe,onDragOver:Me,onDragEnter:Le,onDragLeave:Ce,onDrop:Ie}),o("div",{role:"columnheader","aria-colindex":e.idx+1,"aria-colspan":t,"aria-rowspan":w,"aria-selected":n,"aria-sort":E,tabIndex:c?0:D,className:Q,style:{..._b(e,r,w),...us(e,t)},onFocus:U,onClick:z,onKeyDown:R?Y:void 0,...he,children:[F({column:e,sortDirection:g,priority:x,tabIndex:I}),N&&o("div",{className:Hv,onClick:jx,onPointerDown:L})]})}function xb(e){let t=e.relatedTarget;return!e.currentTarget.contains(t)}var Jv="r1upfr807-0-0-beta-47",Fb=`rdg-row ${Jv}`,eP="r190mhd37-0-0-beta-47",Bp="rdg-row-selected",tP="r139qu9m7-0-0-beta-47",rP="rdg-top-summary-row",nP="rdg-bottom-summary-row",oP="h10tskcx7-0-0-beta-47",Lb=`rdg-header-row ${oP}`;function aP({rowIdx:e,columns:t,onColumnResize:r,onColumnsReorder:n,sortColumns:a,onSortColumnsChange:s,lastFrozenColumnIndex:i,selectedCellIdx:u,selectCell:l,shouldFocusGrid:c,direction:p}){let d=vr(),m=[];for(let f=0;f<t.length;f++){let y=t[f],h=Lr(y,i,{type:"HEADER"});h!==void 0&&(f+=h-1),m.push(o(Zv,{column:y,colSpan:h,rowIdx:e,isCellSelected:u===y.idx,onColumnResize:r,onColumnsReorder:n,onSortColumnsChange:s,sortColumns:a,selectCell:l,shouldFocusGrid:c&&f===0,direction:p,dragDropKey:d},y.key))}return o("div",{role:"row","aria-rowindex":e,className:wn(Lb,u===-1&&Bp),children:m})}var sP=Ln(aP);function iP({rowIdx:e,level:t,columns:r,selectedCellIdx:n,selectCell:a}){let s=[],i=new Set;for(let u of r){let{parent:l}=u;if(l!==void 0){for(;l.level>t&&l.parent!==void 0;)l=l.parent;if(l.level===t&&!i.has(l)){i.add(l);let{idx:c}=l;s.push(o(Vv,{column:l,rowIdx:e,isCellSelected:n===c,selectCell:a},c))}}}return o("div",{role:"row","aria-rowindex":e,className:Lb,children:s})}var uP=Ln(iP),lP="c6ra8a37-0-0-beta-47",cP=`rdg-cell-copied ${lP}`,pP="cq910m07-0-0-beta-47",dP=`rdg-cell-dragged-over ${pP}`;function mP({column:e,colSpan:t,isCellSelected:r,isCopied:n,isDraggedOver:a,row:s,rowIdx:i,onClick:u,onDoubleClick:l,onContextMenu:c,onRowChange:p,selectCell:d,...m}){let{tabIndex:f,childTabIndex:y,onFocus:h}=Ou(r),{cellClass:C}=e,w=ku(e,typeof C=="function"?C(s):C,n&&cP,a&&dP),D=Db(e,s);function I(x){d({rowIdx:i,idx:e.idx},x)}function v(x){if(u){let E=ss(x);if(u({row:s,column:e,selectCell:I},E),E.isGridDefaultPrevented())return}I()}function T(x){if(c){let E=ss(x);if(c({row:s,column:e,selectCell:I},E),E.isGridDefaultPrevented())return}I()}function b(x){if(l){let E=ss(x);if(l({row:s,column:e,selectCell:I},E),E.isGridDefaultPrevented())return}I(!0)}function g(x){p(e,x)}return o("div",{role:"gridcell","aria-colindex":e.idx+1,"aria-colspan":t,"aria-selected":r,"aria-readonly":!D||void 0,tabIndex:f,className:w,style:us(e,t),onClick:v,onDoubleClick:b,onContextMenu:T,onFocus:h,...m,children:e.renderCell({column:e,row:s,rowIdx:i,isCellEditable:D,tabIndex:y,onRowChange:g})})}var fP=Ln(mP);function yP({className:e,rowIdx:t,gridRowStart:r,selectedCellIdx:n,isRowSelectionDisabled:a,isRowSelected:s,copiedCellIdx:i,draggedOverCellIdx:u,lastFrozenColumnIndex:l,row:c,viewportColumns:p,selectedCellEditor:d,onCellClick:m,onCellDoubleClick:f,onCellContextMenu:y,rowClass:h,setDraggedOverRowIdx:C,onMouseEnter:w,onRowChange:D,selectCell:I,...v},T){let b=_r((R,N)=>{D(R,t,N)});function g(R){C?.(t),w?.(R)}e=wn(Fb,`rdg-row-${t%2===0?"even":"odd"}`,h?.(c,t),e,n===-1&&Bp);let x=[];for(let R=0;R<p.length;R++){let N=p[R],{idx:j}=N,Q=Lr(N,l,{type:"ROW",row:c});Q!==void 0&&(R+=Q-1);let F=n===j;F&&d?x.push(d):x.push(o(fP,{column:N,colSpan:Q,row:c,rowIdx:t,isCopied:i===j,isDraggedOver:u===j,isCellSelected:F,onClick:m,onDoubleClick:f,onContextMenu:y,onRowChange:b,selectCell:I},N.key))}let E=at(()=>({isRowSelected:s,isRowSelectionDisabled:a}),[a,s]);return o(hv,{value:E,children:o("div",{role:"row",ref:T,className:e,onMouseEnter:g,style:Tb(r),...v,children:x})})}var gP=Ln(li(yP));function hP(e,t){return o(gP,{...t},e)}function bP({scrollToPosition:{idx:e,rowIdx:t},gridElement:r,setScrollToCellPosition:n}){let a=ee(null);return pa(()=>{Ru(a.current)}),pa(()=>{function s(){n(null)}let i=new IntersectionObserver(s,{root:r,threshold:1});return i.observe(a.current),()=>{i.disconnect()}},[r,n]),o("div",{ref:a,style:{gridColumn:e===void 0?"1/-1":e+1,gridRow:t===void 0?"1/-1":t+2}})}var SP="a3ejtar7-0-0-beta-47",IP=`rdg-sort-arrow ${SP}`;function CP({sortDirection:e,priority:t}){return o(O,{children:[wP({sortDirection:e}),xP({priority:t})]})}function wP({sortDirection:e}){return e===void 0?null:o("svg",{viewBox:"0 0 12 8",width:"12",height:"8",className:IP,"aria-hidden":!0,children:o("path",{d:e==="ASC"?"M0 8 6 0 12 8":"M0 0 6 8 12 0"})})}function xP({priority:e}){return e}var vP="rnvodz57-0-0-beta-47",PP=`rdg ${vP}`,DP="vlqv91k7-0-0-beta-47",AP=`rdg-viewport-dragging ${DP}`,TP="f1lsfrzw7-0-0-beta-47",_P="f1cte0lg7-0-0-beta-47",EP="s8wc6fl7-0-0-beta-47";function RP({column:e,colSpan:t,row:r,rowIdx:n,isCellSelected:a,selectCell:s}){let{tabIndex:i,childTabIndex:u,onFocus:l}=Ou(a),{summaryCellClass:c}=e,p=ku(e,EP,typeof c=="function"?c(r):c);function d(){s({rowIdx:n,idx:e.idx})}return o("div",{role:"gridcell","aria-colindex":e.idx+1,"aria-colspan":t,"aria-selected":a,tabIndex:i,className:p,style:us(e,t),onClick:d,onFocus:l,children:e.renderSummaryCell?.({column:e,row:r,tabIndex:u})})}var MP=Ln(RP),kP="skuhp557-0-0-beta-47",OP="tf8l5ub7-0-0-beta-47",FP=`rdg-summary-row ${kP}`;function LP({rowIdx:e,gridRowStart:t,row:r,viewportColumns:n,top:a,bottom:s,lastFrozenColumnIndex:i,selectedCellIdx:u,isTop:l,selectCell:c,"aria-rowindex":p}){let d=[];for(let m=0;m<n.length;m++){let f=n[m],y=Lr(f,i,{type:"SUMMARY",row:r});y!==void 0&&(m+=y-1);let h=u===f.idx;d.push(o(MP,{column:f,colSpan:y,row:r,rowIdx:e,isCellSelected:h,selectCell:c},f.key))}return o("div",{role:"row","aria-rowindex":p,className:wn(Fb,`rdg-row-${e%2===0?"even":"odd"}`,FP,l?`${rP} ${OP}`:nP,u===-1&&Bp),style:{...Tb(t),"--rdg-summary-row-top":a!==void 0?`${a}px`:void 0,"--rdg-summary-row-bottom":s!==void 0?`${s}px`:void 0},children:d})}var vb=Ln(LP);function VP(e,t){let{columns:r,rows:n,topSummaryRows:a,bottomSummaryRows:s,rowKeyGetter:i,onRowsChange:u,rowHeight:l,headerRowHeight:c,summaryRowHeight:p,selectedRows:d,isRowSelectionDisabled:m,onSelectedRowsChange:f,sortColumns:y,onSortColumnsChange:h,defaultColumnOptions:C,onCellClick:w,onCellDoubleClick:D,onCellContextMenu:I,onCellKeyDown:v,onSelectedCellChange:T,onScroll:b,onColumnResize:g,onColumnsReorder:x,onFill:E,onCopy:R,onPaste:N,enableVirtualization:j,renderers:Q,className:F,style:L,rowClass:Z,direction:z,role:U,"aria-label":Y,"aria-labelledby":ie,"aria-describedby":oe,"aria-rowcount":Me,"data-testid":Ie}=e,Le=kb(),Ce=U??"grid",he=l??35,te=c??(typeof he=="number"?he:35),me=p??(typeof he=="number"?he:35),le=Q?.renderRow??Le?.renderRow??hP,Te=Q?.renderSortStatus??Le?.renderSortStatus??CP,qe=Q?.renderCheckbox??Le?.renderCheckbox??pv,je=Q?.noRowsFallback??Le?.noRowsFallback,xe=j??!0,fe=z??"ltr",[ut,ve]=V(0),[Be,nt]=V(0),[Ht,Kt]=V(()=>new Map),[fr,ze]=V(()=>new Map),[$t,yt]=V(null),[Ot,Jt]=V(!1),[Vr,Co]=V(void 0),[yr,jt]=V(null),xr=cn(K=>Ht.get(K.key)??fr.get(K.key)??K.width,[fr,Ht]),[cr,ms,fa,Ku]=Tv(),{columns:_t,colSpanColumns:ya,lastFrozenColumnIndex:sr,headerRowsCount:Nr,colOverscanStartIdx:ju,colOverscanEndIdx:ga,templateColumns:zu,layoutCssVars:fs,totalFrozenColumnWidth:ys}=Dv({rawColumns:r,defaultColumnOptions:C,getColumnWidth:xr,scrollLeft:Be,viewportWidth:ms,enableVirtualization:xe}),Zn=a?.length??0,vn=s?.length??0,Yu=Zn+vn,Jn=Nr+Zn,wo=Nr-1,S=-Jn,P=S+wo,_=n.length+vn-1,[A,k]=V(()=>({idx:-1,rowIdx:S-1,mode:"SELECT"})),q=ee(A),G=ee(Vr),ae=ee(-1),H=ee(null),re=ee(!1),we=Ce==="treegrid",$e=Nr*te,_e=Yu*me,rt=fa-$e-_e,er=d!=null&&f!=null,Pn=fe==="rtl",eo=Pn?"ArrowRight":"ArrowLeft",gs=Pn?"ArrowLeft":"ArrowRight",to=Me??Nr+n.length+Yu,xo=at(()=>({renderCheckbox:qe,renderSortStatus:Te}),[qe,Te]),Xu=at(()=>{let K=!1,J=!1;if(i!=null&&d!=null&&d.size>0){for(let ye of n)if(d.has(i(ye))?K=!0:J=!0,K&&J)break}return{isRowSelected:K&&!J,isIndeterminate:K&&J}},[n,d,i]),{rowOverscanStartIdx:Dn,rowOverscanEndIdx:ha,totalRowHeight:Zu,gridTemplateRows:YS,getRowTop:ad,getRowHeight:XS,findRowIdx:sd}=Ev({rows:n,rowHeight:he,clientHeight:rt,scrollTop:ut,enableVirtualization:xe}),An=_v({columns:_t,colSpanColumns:ya,colOverscanStartIdx:ju,colOverscanEndIdx:ga,lastFrozenColumnIndex:sr,rowOverscanStartIdx:Dn,rowOverscanEndIdx:ha,rows:n,topSummaryRows:a,bottomSummaryRows:s}),{gridTemplateColumns:ZS,handleColumnResize:JS}=Av(_t,An,zu,cr,ms,Ht,fr,Kt,ze,g),eI=we?-1:0,vo=_t.length-1,Ju=rl(A),hs=pd(A),tI=te+Zu+_e+Ku,rI=_r(JS),nI=_r(x),oI=_r(h),aI=_r(w),sI=_r(D),iI=_r(I),uI=_r(pI),lI=_r(ud),cI=_r(bs),el=_r(ba),id=_r(({idx:K,rowIdx:J})=>{ba({rowIdx:S+J-1,idx:K})});pa(()=>{if(!Ju||Up(A,q.current)){q.current=A;return}q.current=A,A.idx===-1&&(H.current.focus({preventScroll:!0}),Ru(H.current))}),pa(()=>{re.current&&(re.current=!1,md())}),va(t,()=>({element:cr.current,scrollToCell({idx:K,rowIdx:J}){let ye=K!==void 0&&K>sr&&K<_t.length?K:void 0,Se=J!==void 0&&Po(J)?J:void 0;(ye!==void 0||Se!==void 0)&&jt({idx:ye,rowIdx:Se})},selectCell:ba}));let tl=cn(K=>{Co(K),G.current=K},[]);function pI(K){if(!f)return;$p(i);let J=new Set(d);for(let ye of n){if(m?.(ye)===!0)continue;let Se=i(ye);K.checked?J.add(Se):J.delete(Se)}f(J)}function ud(K){if(!f)return;$p(i);let{row:J,checked:ye,isShiftClick:Se}=K;if(m?.(J)===!0)return;let Ue=new Set(d),ot=i(J),bt=ae.current,xt=n.indexOf(J);if(ae.current=xt,ye?Ue.add(ot):Ue.delete(ot),Se&&bt!==-1&&bt!==xt&&bt<n.length){let gr=iv(xt-bt);for(let jr=bt+gr;jr!==xt;jr+=gr){let zr=n[jr];m?.(zr)!==!0&&(ye?Ue.add(i(zr)):Ue.delete(i(zr)))}}f(Ue)}function dI(K){let{idx:J,rowIdx:ye,mode:Se}=A;if(Se==="EDIT")return;if(v&&Po(ye)){let xt=n[ye],gr=ss(K);if(v({mode:"SELECT",row:xt,column:_t[J],rowIdx:ye,selectCell:ba},gr),gr.isGridDefaultPrevented())return}if(!(K.target instanceof Element))return;let Ue=K.target.closest(".rdg-cell")!==null,ot=we&&K.target===H.current;if(!Ue&&!ot)return;let{keyCode:bt}=K;if(hs&&(N!=null||R!=null)&&qp(K)){if(bt===67){if(window.getSelection()?.isCollapsed===!1)return;fI();return}if(bt===86){yI();return}}switch(K.key){case"Escape":yt(null);return;case"ArrowUp":case"ArrowDown":case"ArrowLeft":case"ArrowRight":case"Tab":case"Home":case"End":case"PageUp":case"PageDown":dd(K);break;default:gI(K);break}}function mI(K){let{scrollTop:J,scrollLeft:ye}=K.currentTarget;Qo(()=>{ve(J),nt(uv(ye))}),b?.(K)}function bs(K,J,ye){if(typeof u!="function"||ye===n[J])return;let Se=[...n];Se[J]=ye,u(Se,{indexes:[J],column:K})}function ld(){A.mode==="EDIT"&&bs(_t[A.idx],A.rowIdx,A.row)}function fI(){let{idx:K,rowIdx:J}=A,ye=n[J],Se=_t[K].key;yt({row:ye,columnKey:Se}),R?.({sourceRow:ye,sourceColumnKey:Se})}function yI(){if(!N||!u||$t===null||!Ss(A))return;let{idx:K,rowIdx:J}=A,ye=_t[K],Se=n[J],Ue=N({sourceRow:$t.row,sourceColumnKey:$t.columnKey,targetRow:Se,targetColumnKey:ye.key});bs(ye,J,Ue)}function gI(K){if(!hs)return;let J=n[A.rowIdx],{key:ye,shiftKey:Se}=K;if(er&&Se&&ye===" "){$p(i);let Ue=i(J);ud({row:J,checked:!d.has(Ue),isShiftClick:!1}),K.preventDefault();return}Ss(A)&&Yx(K)&&k(({idx:Ue,rowIdx:ot})=>({idx:Ue,rowIdx:ot,mode:"EDIT",row:J,originalRow:J}))}function cd(K){return K>=eI&&K<=vo}function Po(K){return K>=0&&K<n.length}function rl({idx:K,rowIdx:J}){return J>=S&&J<=_&&cd(K)}function hI({idx:K,rowIdx:J}){return Po(J)&&K>=0&&K<=vo}function pd({idx:K,rowIdx:J}){return Po(J)&&cd(K)}function Ss(K){return hI(K)&&ev({columns:_t,rows:n,selectedPosition:K})}function ba(K,J){if(!rl(K))return;ld();let ye=n[K.rowIdx],Se=Up(A,K);J&&Ss(K)?k({...K,mode:"EDIT",row:ye,originalRow:ye}):Se?Ru(Pb(cr.current)):(re.current=!0,k({...K,mode:"SELECT"})),T&&!Se&&T({rowIdx:K.rowIdx,row:ye,column:_t[K.idx]})}function bI(K,J,ye){let{idx:Se,rowIdx:Ue}=A,ot=Ju&&Se===-1;switch(K){case"ArrowUp":return{idx:Se,rowIdx:Ue-1};case"ArrowDown":return{idx:Se,rowIdx:Ue+1};case eo:return{idx:Se-1,rowIdx:Ue};case gs:return{idx:Se+1,rowIdx:Ue};case"Tab":return{idx:Se+(ye?-1:1),rowIdx:Ue};case"Home":return ot?{idx:Se,rowIdx:S}:{idx:0,rowIdx:J?S:Ue};case"End":return ot?{idx:Se,rowIdx:_}:{idx:vo,rowIdx:J?_:Ue};case"PageUp":{if(A.rowIdx===S)return A;let bt=ad(Ue)+XS(Ue)-rt;return{idx:Se,rowIdx:bt>0?sd(bt):0}}case"PageDown":{if(A.rowIdx>=n.length)return A;let bt=ad(Ue)+rt;return{idx:Se,rowIdx:bt<Zu?sd(bt):n.length-1}}default:return A}}function dd(K){let{key:J,shiftKey:ye}=K,Se="NONE";if(J==="Tab"){if(nv({shiftKey:ye,maxColIdx:vo,minRowIdx:S,maxRowIdx:_,selectedPosition:A})){ld();return}Se="CHANGE_ROW"}K.preventDefault();let Ue=qp(K),ot=bI(J,Ue,ye);if(Up(A,ot))return;let bt=rv({moveUp:J==="ArrowUp",moveNext:J===gs||J==="Tab"&&!ye,columns:_t,colSpanColumns:ya,rows:n,topSummaryRows:a,bottomSummaryRows:s,minRowIdx:S,mainHeaderRowIdx:P,maxRowIdx:_,lastFrozenColumnIndex:sr,cellNavigationMode:Se,currentPosition:A,nextPosition:ot,isCellWithinBounds:rl});ba(bt)}function SI(K){if(Vr===void 0)return;let{rowIdx:J}=A;return(J<Vr?J<K&&K<=Vr:J>K&&K>=Vr)?A.idx:void 0}function md(){let K=Pb(cr.current);if(K===null)return;Ru(K),(K.querySelector('[tabindex="0"]')??K).focus({preventScroll:!0})}function II(){if(E==null||A.mode==="EDIT"||!pd(A))return;let{idx:K,rowIdx:J}=A,ye=_t[K];if(ye.renderEditCell==null||ye.editable===!1)return;let Se=xr(ye);return o(Ov,{gridRowStart:Jn+J+1,rows:n,column:ye,columnWidth:Se,maxColIdx:vo,isLastRow:J===_,selectedPosition:A,isCellEditable:Ss,latestDraggedOverRowIdx:G,onRowsChange:u,onClick:md,onFill:E,setDragging:Jt,setDraggedOverRowIdx:tl})}function CI(K){if(A.rowIdx!==K||A.mode==="SELECT")return;let{idx:J,row:ye}=A,Se=_t[J],Ue=Lr(Se,sr,{type:"ROW",row:ye}),ot=xt=>{re.current=xt,k(({idx:gr,rowIdx:jr})=>({idx:gr,rowIdx:jr,mode:"SELECT"}))},bt=(xt,gr,jr)=>{gr?Qo(()=>{bs(Se,A.rowIdx,xt),ot(jr)}):k(zr=>({...zr,row:xt}))};return n[A.rowIdx]!==A.originalRow&&ot(!1),o(Lv,{column:Se,colSpan:Ue,row:ye,rowIdx:K,onRowChange:bt,closeEditor:ot,onKeyDown:v,navigate:dd},Se.key)}function Sa(K){let J=A.idx===-1?void 0:_t[A.idx];return J!==void 0&&A.rowIdx===K&&!An.includes(J)?A.idx>ga?[...An,J]:[...An.slice(0,sr+1),J,...An.slice(sr+1)]:An}function wI(){let K=[],{idx:J,rowIdx:ye}=A,Se=hs&&ye<Dn?Dn-1:Dn,Ue=hs&&ye>ha?ha+1:ha;for(let ot=Se;ot<=Ue;ot++){let bt=ot===Dn-1||ot===ha+1,xt=bt?ye:ot,gr=An,jr=J===-1?void 0:_t[J];jr!==void 0&&(bt?gr=[jr]:gr=Sa(xt));let zr=n[xt],xI=Jn+xt+1,nl=xt,ol=!1;typeof i=="function"&&(nl=i(zr),ol=d?.has(nl)??!1),K.push(le(nl,{"aria-rowindex":Jn+xt+1,"aria-selected":er?ol:void 0,rowIdx:xt,row:zr,viewportColumns:gr,isRowSelectionDisabled:m?.(zr)??!1,isRowSelected:ol,onCellClick:aI,onCellDoubleClick:sI,onCellContextMenu:iI,rowClass:Z,gridRowStart:xI,copiedCellIdx:$t!==null&&$t.row===zr?_t.findIndex(vI=>vI.key===$t.columnKey):void 0,selectedCellIdx:ye===xt?J:void 0,draggedOverCellIdx:SI(xt),setDraggedOverRowIdx:Ot?tl:void 0,lastFrozenColumnIndex:sr,onRowChange:cI,selectCell:el,selectedCellEditor:CI(xt)}))}return K}(A.idx>vo||A.rowIdx>_)&&(k({idx:-1,rowIdx:S-1,mode:"SELECT"}),tl(void 0));let Is=`repeat(${Nr}, ${te}px)`;Zn>0&&(Is+=` repeat(${Zn}, ${me}px)`),n.length>0&&(Is+=YS),vn>0&&(Is+=` repeat(${vn}, ${me}px)`);let fd=A.idx===-1&&A.rowIdx!==S-1;return o("div",{role:Ce,"aria-label":Y,"aria-labelledby":ie,"aria-describedby":oe,"aria-multiselectable":er?!0:void 0,"aria-colcount":_t.length,"aria-rowcount":to,className:wn(PP,F,Ot&&AP),style:{...L,scrollPaddingInlineStart:A.idx>sr||yr?.idx!==void 0?`${ys}px`:void 0,scrollPaddingBlock:Po(A.rowIdx)||yr?.rowIdx!==void 0?`${$e+Zn*me}px ${vn*me}px`:void 0,gridTemplateColumns:ZS,gridTemplateRows:Is,"--rdg-header-row-height":`${te}px`,"--rdg-scroll-height":`${tI}px`,...fs},dir:fe,ref:cr,onScroll:mI,onKeyDown:dI,"data-testid":Ie,children:[o(yv,{value:xo,children:[o(xv,{value:uI,children:o(Cv,{value:Xu,children:[Array.from({length:wo},(K,J)=>o(uP,{rowIdx:J+1,level:-wo+J,columns:Sa(S+J),selectedCellIdx:A.rowIdx===S+J?A.idx:void 0,selectCell:id},J)),o(sP,{rowIdx:Nr,columns:Sa(P),onColumnResize:rI,onColumnsReorder:nI,sortColumns:y,onSortColumnsChange:oI,lastFrozenColumnIndex:sr,selectedCellIdx:A.rowIdx===P?A.idx:void 0,selectCell:id,shouldFocusGrid:!Ju,direction:fe})]})}),n.length===0&&je?je:o(O,{children:[a?.map((K,J)=>{let ye=Nr+1+J,Se=P+1+J,Ue=A.rowIdx===Se,ot=$e+me*J;return o(vb,{"aria-rowindex":ye,rowIdx:Se,gridRowStart:ye,row:K,top:ot,bottom:void 0,viewportColumns:Sa(Se),lastFrozenColumnIndex:sr,selectedCellIdx:Ue?A.idx:void 0,isTop:!0,selectCell:el},J)}),o(Sv,{value:lI,children:wI()}),s?.map((K,J)=>{let ye=Jn+n.length+J+1,Se=n.length+J,Ue=A.rowIdx===Se,ot=rt>Zu?fa-me*(s.length-J):void 0,bt=ot===void 0?me*(s.length-1-J):void 0;return o(vb,{"aria-rowindex":to-vn+J+1,rowIdx:Se,gridRowStart:ye,row:K,top:ot,bottom:bt,viewportColumns:Sa(Se),lastFrozenColumnIndex:sr,selectedCellIdx:Ue?A.idx:void 0,isTop:!1,selectCell:el},J)})]})]}),II(),Jx(An),we&&o("div",{ref:H,tabIndex:fd?0:-1,className:wn(TP,fd&&[eP,sr!==-1&&tP],!Po(A.rowIdx)&&_P),style:{gridRowStart:A.rowIdx+Jn+1}}),yr!==null&&o(bP,{scrollToPosition:yr,setScrollToCellPosition:jt,gridElement:cr.current})]})}function Pb(e){return e.querySelector(':scope > [role="row"] > [tabindex="0"]')}function Up(e,t){return e.idx===t.idx&&e.rowIdx===t.rowIdx}var Vb=li(VP);var NP="g1yxluv37-0-0-beta-47",Yq=`rdg-group-row ${NP}`;var QP="t7vyx3i7-0-0-beta-47",Xq=`rdg-text-editor ${QP}`;var Fu=34,Wp=80,Qb=()=>innerWidth<720,$b=Ye(void 0),Lu=()=>Ve($b),Nb=e=>e.nativeEvent;function Ub(e){let{sheet:t,block:r,onSelect:n,onSight:a,run:s,onLeave:i}=e,{columns:u,total:l,editing:c}=t,p=ee(null),d=ee(e);d.current=e;let m=ee({anchor:{rowIdx:0,idx:0},extends:!1}).current,f=Fr+u.length-1,y=at(()=>Array.from({length:l},(b,g)=>g),[l]),h=at(()=>$P(u,()=>d.current.sheet),[JSON.stringify(u)]),C=()=>{let{scrollTop:b,clientHeight:g}=p.current.element,x=15,E=R=>Math.max(0,Math.min(l-1,Math.floor(R/Fu)));a(E(b-x*Fu),E(b+g+x*Fu))};ue(C,[l]),ue(()=>{Qb()&&(p.current.element.scrollLeft=2*Wp)},[]);let w=u.at(-1)?.listId;ue(()=>{w&&p.current?.scrollToCell({idx:Fr+u.findIndex(b=>b.listId)})},[w]);let D=b=>{b.rowIdx<0||(m.extends||(m.anchor={rowIdx:b.rowIdx,idx:b.idx}),n(pb(m.anchor,b),b.rowIdx))},I=(b,g)=>n({top:0,bottom:l-1,left:b,right:g},0),v=(b,g)=>{m.extends=g.shiftKey||g.type==="pointerenter",!(g.pointerType!=="mouse"||g.buttons!==1)&&(p.current?.selectCell(b),D(b))},T=(b,g)=>{let x=Nb(g),{key:E,shiftKey:R}=x;m.extends=R&&E!=="Tab"&&b.mode==="SELECT";let N={Enter:R?-1:1,ArrowDown:1,ArrowUp:-1}[E];if(b.mode==="EDIT"){if(x.stopPropagation(),!N)return;g.preventGridDefault(),x.preventDefault(),b.onClose(!1),p.current?.selectCell({idx:b.column.idx,rowIdx:b.rowIdx+N});return}let j=x.ctrlKey||x.metaKey;if(j&&E==="v")return g.preventGridDefault();let[Q,F]=[t.rows.at(b.rowIdx),u[(b.column?.idx??0)-Fr]];if(!j&&/^\d$/.test(E)&&Q&&F&&!Yn(Q,F).editable)return s(()=>Promise.reject(`${Q.product.name} is priced ${Q.way}, so that cell cannot be set.`));let L=j?{a:()=>I(Fr,f),d:()=>s(()=>Eu(t,r)),z:R?c.redo:c.undo,y:c.redo}:{delete:()=>s(()=>Vp(t,r)),backspace:()=>s(()=>Vp(t,r)),escape:i};!r||!Object.hasOwn(L,E.toLowerCase())||(g.preventGridDefault(),x.preventDefault(),L[E.toLowerCase()]())};return ue(()=>{let b=new AbortController,g=x=>{let{sheet:E,block:R,run:N}=d.current,j=document.activeElement;if(!R||!p.current?.element?.contains(j))return;let Q=x.clipboardData.getData("text/plain");if(j.matches("input")){if(!/[\t\n]/.test(Q.trim()))return;p.current.selectCell({rowIdx:R.top,idx:R.left})}x.preventDefault();let F=x.type==="copy"?yb(E,R):void 0;x.type==="paste"?N(()=>fb(E,R,Q)):F!==void 0?x.clipboardData.setData("text/plain",F):N(()=>Promise.reject("Nothing was copied, since some of those rows have not been in sight. For all prices, download them under Upload."))};for(let x of["copy","paste"])document.addEventListener(x,g,{signal:b.signal});return()=>b.abort()},[]),o($b.Provider,{value:{...e,point:v},children:o("div",{class:"sheet",onClick:({target:b})=>{let g=b.closest("[role=columnheader]"),x=Number(g?.getAttribute("aria-colindex"))-1;g&&I(x,x)},children:o(Vb,{ref:p,"aria-label":"Prices",columns:h,rows:y,rowHeight:Fu,onScroll:C,onSelectedCellChange:({rowIdx:b,column:g})=>D({rowIdx:b,idx:g.idx}),onCellKeyDown:T,onCellClick:({selectCell:b},g)=>{Nb(g).pointerType==="touch"&&(g.preventGridDefault(),b(!0))}})})})}function $P(e,t){let r=Qb();return[{key:"name",name:"Product",frozen:!0,resizable:!0,width:r?130:200,renderCell:({row:n,tabIndex:a})=>o(Gp,{rowIdx:n,idx:0,tabIndex:a})},{key:"sku",name:"SKU",resizable:!0,width:r?Wp:110,renderCell:({row:n})=>o(Gp,{rowIdx:n,idx:1})},{key:"way",name:"Priced",resizable:!0,width:r?Wp:130,renderCell:({row:n})=>o(Gp,{rowIdx:n,idx:2})},...e.map((n,a)=>({key:String(a),name:n.title,resizable:!0,width:Math.min(220,Math.max(96,24+7.5*n.title.length)),headerCellClass:"amount",editable(s){let i=t().rows.at(s);return i!==void 0&&Yn(i,n).editable},renderCell:({row:s})=>o(UP,{rowIdx:s,idx:Fr+a,column:n}),renderEditCell:({row:s})=>o(qP,{rowIdx:s,column:n})}))]}function qb(e,...t){let{block:r,point:n}=Lu(),a=s=>n(e,s);return{class:["cell",r&&db(r,e)&&"selected",...t].filter(Boolean).join(" "),onPointerDown:a,onPointerEnter:s=>s.buttons===1&&a(s)}}function Gp({tabIndex:e,...t}){let r=Lu().sheet.rows.at(t.rowIdx),n=r&&[r.product.name,r.product.sku,r.way][t.idx];return o("div",{...qb(t,t.idx>0&&"quiet"),title:n??void 0,children:r&&t.idx===0?o("a",{href:X("edit",{kind:"product",id:r.product.id}),tabIndex:e,draggable:!1,children:n}):r?n:t.idx===0&&"\u2026"})}function UP({column:e,...t}){let{sheet:{rows:r,editing:n,catalog:a},problems:s}=Lu(),i=r.at(t.rowIdx),[u,l]=[i&&Yn(i,e),i&&_u(i,e)],[c,p]=l?[n.edits[l],s.get(l)]:[],d=a.formatIn(e.currency),m=c?wr(c,a):u?.amountInCents,f=e.listId&&!c&&u?.editable&&i?.listPercentage,y=u?.amountInCents==null?"empty":d.money(u.amountInCents);return o("div",{...qb(t,"amount",!u?.editable&&"locked",c&&"edited",p&&"wrong",f&&"quiet"),title:p??(c&&`Saved: ${y}`),children:[m!=null?d.money(m):f?`${d.number(f)}%`:c?.text,c&&o("span",{class:"unseen",children:[" (",p??"not saved",")"]})]})}function qP({rowIdx:e,column:t}){let{rows:r,editing:n,catalog:a}=Lu().sheet,s=ee(null),i=ee(r.at(e)).current,u=ee(!1);ue(()=>{s.current.value=rs(i,t,n.edits,a),s.current.focus(),s.current.select()},[]);let l=()=>{n.change(c=>ns(c,[{row:i,column:t,text:s.current.value}],a),u.current),u.current=!0};return o("input",{ref:s,class:"amount",inputMode:"decimal",autoComplete:"off","aria-label":`${t.title} of ${i.product.name}`,onInput:l,onKeyDown:({key:c})=>c==="Escape"&&u.current&&n.undo()})}var Vu=e=>e._which==="ALL",Bb=e=>o(Re,{label:"Raise or lower\u2026",children:t=>o(BP,{...e,onClose:t})});function BP({sheet:e,block:t,onClose:r}){let{catalog:n}=e,[a]=V(Ft()),s=t&&t.right>=Fr?e.columns[Math.max(0,t.left-Fr)]:void 0,i={_which:ge("Change",{...s&&{SELECTED:"the selected cells"},ALL:"every price, at once"}),percentage:Ar(it("By")),...ia({currency:({root:c})=>Vu(c)?null:s?.currency}),productGroupIds:Gr("Only these groups","group",{when:Vu,hint:`With none, the whole catalog. This is saved ${n.draft?"in the draft":"live"} at once. Deposits, price lists and rules stay, and prices for each piece or unit and a group's own rate table are not rounded.`}),options:tt("Their options too",{when:Vu})},u=async({percentage:c,rounding:p,productGroupIds:d,options:m},f)=>{let y={percentage:c,rounding:p,options:m,productGroupIds:d.length>0?d:null},h=await ii({draft:f.scope.draft},f.signal);if(h.draft?h.draft.version!==a.draftVersion:h.catalogRevision!==a.revision)throw new Error("The prices have changed since you opened this, perhaps by your last try. Cancel, and look at them first.");let C=dn(f,{unchangedSince:h.draft?void 0:a.revision}),{productCount:w,revision:D}=(await M(lf,{input:y},C)).adjustPrices;Dt({text:`Changed the prices of ${ke(w,"product")}.`,revision:D})},l=async({percentage:c,rounding:p},d)=>{let m=(await os(e,t)).filter(h=>h.editable&&wr(h,n)!=null);if(m.length===0)throw new Error("The selection has no amount that can be changed.");let f=m.map(h=>wr(h,n)),{adjustedAmounts:y}=await M(uf,{amounts:f,percentage:c,rounding:p},d);as(e,m.map((h,C)=>({...h,text:n.formatIn(h.column.currency).typedMoney(y[C])})))};return o(Cr,{title:"Raise or lower prices",button:"Change the prices",spec:i,act:(c,p)=>(Vu(c)?u:l)(c,p),onClose:r})}function Gb({sheet:e,block:t}){if(!t)return null;let r=async({priceRulesetId:n},a)=>{let s=new Set((await Lp(e,t)).map(({product:i})=>i.productGroup.id));await Hr({productGroups:[...s].map(i=>({id:i,input:{priceRulesetId:n}}))},`Set the rules of ${ke(s.size,"group")}.`,a)};return o(Re,{label:"Set rules\u2026",children:n=>o(Cr,{title:`Rules for ${ke(t.bottom-t.top+1,"selected product")}`,button:"Save",spec:{priceRulesetId:ft("Rules","ruleset",{none:"No rules"})},act:r,onClose:n,children:o("p",{children:"They also hold for the other products of the same groups."})})})}var GP={sort:ge("A column for",{RATE:"a length of time",EXTRA:"each further",RUN:"a run size"}),count:mt("How many",{when:e=>e.sort!=="EXTRA"}),period:ge("Unit",Ka,{when:e=>e.sort!=="RUN"})};function Wb({onAdd:e}){let t=({sort:r,count:n,period:a},s)=>{let i=a?.toLowerCase().slice(0,-1);return e(r==="RUN"?`run of ${n}`:r==="EXTRA"?`extra ${i}`:ke(n,i),s)};return o(Re,{label:"Add a column\u2026",children:r=>o(Cr,{title:"Add a column",button:"Add it",spec:GP,act:t,onClose:r,children:o("p",{children:"A length is for products with a rate card or a rate table, and a run size for those priced by run size. A season with its own prices has a column once a product without a rate card has that rule."})})})}var Xn=100,WP=40,Hb=(e,t)=>Array.from({length:Math.floor(t/Xn)-Math.floor(e/Xn)+1},(r,n)=>Math.floor(e/Xn)+n);function Kb(e,[t,r]){let n=Ft(),[a,s]=V(0),[i,u]=V({}),l=JSON.stringify([e,n.scope,n.revision,n.draftVersion,a]),c=at(()=>({pages:new Map,fresh:new Set,stop:new AbortController}),[l]);ct(()=>()=>c.stop.abort(),[c]);let p=at(()=>new Map,[JSON.stringify(e)]),d=h=>{if(!c.pages.has(h)){let C={...e,page:{number:h+1,size:Xn}},w=M(js,C,qs(n,c.stop.signal)).then(({priceGrid:D})=>(c.stop.signal.throwIfAborted(),p.set(h,D.rows),c.fresh.add(h),u({}),D.rows));w.catch(D=>{c.pages.delete(h),c.stop.signal.aborted||u({failure:He.of(D)})}),c.pages.set(h,w)}return c.pages.get(h)},m=Hb(t,r),f=ee();ct(()=>{let h=setTimeout(()=>m.forEach(d),f.current===c?WP:0);return f.current=c,()=>clearTimeout(h)},[c,m.join()]);let y=!i.failure&&m.some(h=>!c.fresh.has(h));return{...i,pending:y,slow:Ea(y,a),retry:()=>(u({}),s(a+1)),at:h=>p.get(Math.floor(h/Xn))?.[h%Xn],async between(h,C){let w=[];for(let D of Hb(h,C))w.push(...await d(D));return w.slice(h%Xn,h%Xn+C-h+1)}}}var HP=200;async function KP(e,t,r){let{priceGrid:n,record:a}=await M(sf,{search:e,list:t??""},r);return{...n,search:e,list:a}}function jb({params:e}){let t=e.q?.trim()??"",r=ce("grid",[t,e.list],u=>KP(t,e.list,u)),n=gb(),a=hb(n),s=ee(null),i=o("a",{class:"button",href:X("edit",{kind:"product"}),children:"New product"});return o("main",{class:"page full",children:[o(Ne,{title:"Price grid",aside:i}),o("div",{class:"toolbar",children:[o(No,{label:"Search by name or SKU",params:e}),o(Re,{label:`Price list: ${r.data?.list?.name??"none"}`,children:u=>o(Sn,{title:"Show a price list's prices too",kind:"list",none:"None",onPick:l=>Ae({list:l??void 0}),onClose:u})})]}),o(pe,{answer:r,keepsStale:!0,children:u=>u.totalCount>0?o(jP,{shape:u,params:e,editing:n,saving:a,onLeave:()=>s.current?.focus()},u.search):u.search?o(Fe,{title:`Nothing matches \u201C${u.search}\u201D`,children:"Try fewer words, or a part of the name or the SKU."}):o(Fe,{title:"No products yet",children:[o("a",{href:X("upload"),children:"Upload a sheet"})," of them, or start with \u201CNew product\u201D."]})}),o(bb,{editing:n,saving:a,button:s})]})}function jP(e){let{shape:{search:t,list:r,totalCount:n,...a},params:s,editing:i,saving:u,onLeave:l}=e,c=$(),[p,d]=V(()=>Object.values(i.edits).map(({column:Q})=>Q.name)),m=[...new Set([...a.columns,...p])],[f,y]=V([0,0]),h=Kb({search:t,columns:m,list:r?.id},f),C={catalog:c,columns:lb(m,r),total:n,rows:h,editing:i},[{block:w,active:D},I]=V({active:0}),[v,T]=V(),b=Q=>{Q().then(()=>T(void 0),F=>T(He.of(F)))},g=async(Q,F)=>{await M(js,{search:t,columns:[...m,Q],page:{size:1}},F),d([...p,Q])},x=h.at(D)?.product,[E,R]=V();ct(()=>{if(!x||x.id===E)return;let Q=setTimeout(()=>(E&&Ae(Rp(s)),R(x.id)),HP);return()=>clearTimeout(Q)},[x?.id]);let[N]=u.problems.values(),j=r?Cn(r):void 0;return o("div",{class:"grid-screen",children:[o("div",{class:"stack",children:[o("div",{class:"actions",children:[o(Bb,{sheet:C,block:w}),o(Wb,{onAdd:g}),w&&o("button",{class:"button",onClick:()=>b(()=>Eu(C,w)),children:"Fill down"}),o(Gb,{sheet:C,block:w}),w&&o(Ya,{group:x?.productGroup}),o("span",{class:"note",children:[c.format.number(n)," ",n===1?"product":"products"]})]}),v&&o(On,{failure:v}),o(pe,{answer:{...h,data:null},keepsStale:!0,children:()=>o(Ub,{sheet:C,block:w,run:b,onLeave:l,problems:u.problems,onSelect:(Q,F)=>I({block:Q,active:F}),onSight:(Q,F)=>y([Q,F])})})]}),o(Au,{tried:E?{changes:u.sound,sample:{item:E,buyer:j}}:void 0,obstacle:N,params:s})]})}function Nu({recordIds:e,item:t}){let[r,n]=V(1),a={number:r,size:e?5:At},s=ce("revisions",[e,a],i=>M(cf,{recordIds:e,page:a},Ze(i)));return o(pe,{answer:s,children:({revisions:{nodes:i,totalCount:u}})=>o(O,{children:[u===0&&o("p",{class:"note",children:"Nothing has gone live yet. Each change that does is listed here, and can be undone."}),o("ul",{class:"revisions",children:i.map(l=>o(zP,{revision:l,recordIds:e,item:t},l.number))}),o(Wt,{page:r,size:a.size,total:u,onPage:n})]})})}var zb=(e,t)=>X("price",{item:e,asOf:String(t),draft:void 0});function zP({revision:e,recordIds:t,item:r}){let{number:n,createdAt:a,author:s,first:i}=e,u=i.totalCount>1&&i.totalCount===i.nodes.length?i.nodes.map(({name:y})=>y):[],l=Ut(e.summary)+(u.length>0?`: ${[...new Set(u)].join(", ")}`:""),{admin:c,format:p}=$(),d=Ft().scope.draft!==void 0,[m,f]=V(!1);return o("li",{class:"stack",children:[o("div",{class:"actions",children:[o("div",{class:"grows",children:[l,o("small",{class:"below",children:["No. ",n," \xB7 ",p.fullDateTime(a)," \xB7 ",s?`by ${s}`:"without a key"]})]}),r&&o("a",{href:zb(r,n),children:"The price then"}),o("button",{class:"button","aria-expanded":m,onClick:()=>f(!m),children:"Details"}),c&&!d&&o(Re,{label:"Undo\u2026",children:y=>o(gt,{title:`Undo change no. ${n}?`,button:"Undo it",act:h=>nc(n,h),onClose:y,children:[o("p",{children:l}),o("p",{children:"All of that goes back to what it was, in the live prices. What it added is archived."})]})})]}),m&&o(YP,{number:n,recordIds:t})]})}function YP({number:e,recordIds:t}){let[r,n]=V(1),a={number:e,recordIds:t,page:{number:r,size:At}},s=ce("revision",a,i=>M(pf,a,Ze(i)));return o(pe,{answer:s,children:({revision:i})=>o(O,{children:[o("ul",{class:"stack",children:i?.changes.nodes.map(u=>o(ts,{change:u,children:["product","bundle"].includes(u.kind)&&u.action==="UPDATE"&&o("a",{href:zb(u.recordId,e-1),children:"The price before"})},u.recordId))}),o(Wt,{page:r,total:i?.changes.totalCount??0,onPage:n})]})})}function Yb(){return o("main",{class:"page",children:[o(Ne,{title:"History",children:"Every change to the live prices: who made it, when, and what it was."}),o("div",{class:"card",children:o(Nu,{})})]})}function Xb({route:e}){let t=e.params.q??"",[r,n]=V(!1),a=ce("search",t.trim(),p=>Qi(t.trim(),p)),s=ee(null),i=()=>[...s.current.querySelectorAll("input, li a")];ue(()=>{let p=d=>{d.key!=="/"||d.target.matches("input, textarea, select")||(d.preventDefault(),i()[0]?.focus())};return addEventListener("keydown",p),()=>removeEventListener("keydown",p)},[]),ue(()=>{!r||a.pending||(n(!1),i()[1]?.click())},[r,a.pending]);let{item:u,from:l,till:c}=e.params;return o("aside",{class:"search",ref:s,"aria-label":"Catalog",onKeyDown:$i(i),children:[o("div",{class:"search-box",role:"search",children:[o("input",{type:"search","aria-label":"Search products and bundles",placeholder:"Search by name or SKU",maxLength:200,value:t,onInput:p=>Ae({q:p.currentTarget.value||void 0}),onKeyDown:p=>n(p.key==="Enter")}),!t&&o("kbd",{"aria-hidden":"true",children:"/"})]}),o(pe,{answer:a,children:({text:p,sections:d,more:m})=>o(O,{children:[d.map(({title:f,items:y})=>o("section",{children:[o("h2",{children:f}),o("ul",{children:y.map(({id:h,name:C,detail:w})=>o("li",{children:o("a",{href:X(e.view,{item:h,from:l,till:c,q:e.params.q}),"aria-current":h===u||void 0,children:[C," ",o("small",{children:w})]})},h))})]},f)),m&&o("p",{class:"note",children:"There are more. Type to narrow the list."}),d.length===0&&o(XP,{text:p})]})})]})}function XP({text:e}){return e?o(Fe,{title:`Nothing matches \u201C${e}\u201D`,children:"Try fewer words, or a part of the name or the SKU."}):o(Fe,{title:"The catalog is empty",children:"Its owner can add products here, with an admin key."})}function Qu(e){let t=[],r;for(let n=e.length-1;n>=0;n--){let a=e[n];if((!r||a.y<r.y)&&(r=a),a.y===r.y)continue;t[0]?.after!==a.x&&t.unshift({after:0,first:a,last:a,dearest:a,cheaper:r});let s=t[0];s.after=e[n-1]?.x??0,s.first=a,a.y>s.dearest.y&&(s.dearest=a)}return t}function Zb(e,t){let r=[];for(let n of t){let a=e.findLast(({x:i})=>i<n)?.x??0,s=r.at(-1);s?.after===a?s.last=n:r.push({after:a,first:n,last:n})}return r}var da=e=>[...new Set(e)].sort((t,r)=>t-r);function Jb(e){let t=1;for(let r=0;e>5*t;r++)t=r%3===1?t/2*5:t*2;return Array.from({length:Math.max(1,Math.ceil(e/t))+1},(r,n)=>n*t)}async function eS(e,t,r,n,a){let{rows:s,lists:i}=await ln(e,t.map(d=>({from:r,length:d})),n,a),u=[...new Map(s.flatMap(d=>d.length===null?[]:[[d.length,d]]))].sort(([d],[m])=>d-m),l=u.flatMap(([d,{priceInCents:m}])=>m===null?[]:[{x:d,y:m}]),c=u.flatMap(([d,{priceInCents:m}])=>m===null?d:[]),p=new Map(u.map(([d,m])=>[d,m.till?{till:ZP(m.from,m.till)}:{length:String(d)}]));return{points:l,gaps:Zb(l,c),longest:u.at(-1)?.[0]??t.at(-1),periods:p,lists:i}}var ZP=(e,t)=>e.slice(19)===t.slice(19)?tr(Je(t)):t;var tS=3660*86400,JP=14*86400,eD=336*4,$u=6*3600,rS=new Map([[$u,"6 hours"],[2*86400,"2 days"],[14*86400,"2 weeks"],[42*86400,"6 weeks"],[120*86400,"4 months"],[366*86400,"1 year"]]),Hp=(e,t)=>Array.from({length:Math.floor(t/e)},(r,n)=>(n+1)*e),nS=(e,t)=>t===0?e:nS(t,e%t);function Kp({tiles:e,chargeStep:t}){return[t??3600,...e.map(({length:r})=>r)].reduce(nS,3600)}function jp(e){return[...rS.keys()].filter(t=>t!==$u||Kp(e)<3600)}function oS(e,t){let r=1.1*Math.max(...t);return jp(e).find(n=>n>=r)??Math.min(Math.ceil(r/86400)*86400,tS)}var aS=e=>rS.get(e)??rr(e),zp=e=>e%86400===0?`${e/86400}`:`${e/3600}h`;function sS(e=""){if(e===zp($u))return $u;let[t]=pr(e);return t&&Math.min(t*86400,tS)}function Yp(e,t){if(t>JP)return 86400*Math.ceil(t/(366*86400));let r=Kp(e);return t/r<=eD?r:3600}function iS(e,t,r){let n=Kp(e),a=e.tiles.flatMap(({length:i})=>[i,i+n]),s=[...Hp(Yp(e,t),t),t,...a,...r];return da(s).filter(i=>i<=t)}var Uu=300,xn={top:26,right:18,bottom:28},Xp=6.8;function ls({title:e,points:t,shape:r,ticks:n,marks:a=[],flagged:s=[],gaps:i=[],start:u,linkTo:l,xText:c,yText:p,yTickText:d}){let[m,f]=Du(),[y,h]=V(),C=Jb(Math.max(...t.map(({y:U})=>U))),w=14+Xp*Math.max(...C.map(U=>d(U).length)),[D,I]=[f-xn.right,Uu-xn.bottom],[v,T]=[t[0].x,t.at(-1).x],b=Math.max(T,i.at(-1)?.last??0),g=U=>r==="steps"?U/b:T===v?.5:.04+.92*Math.log(U/v)/Math.log(T/v),x=U=>w+g(U)*(D-w),E=U=>I-U/C.at(-1)*(I-xn.top),R=U=>t.reduce((Y,ie)=>U(ie)<U(Y)?ie:Y),N=R(({x:U})=>Math.abs(U-(y??u))),j=U=>{let Y=U.clientX-U.currentTarget.getBoundingClientRect().left;return R(({x:ie})=>Math.abs(x(ie)-Y)).x},Q=U=>l&&(location.hash=l(U)),F=U=>{if(U.key==="Enter")return void Q(N.x);let Y=t.length,ie={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-24,PageUp:24,Home:-Y,End:Y}[U.key];ie&&(U.preventDefault(),h(t[Math.min(Math.max(t.indexOf(N)+ie,0),Y-1)].x))},L=U=>{let Y=0;return U.filter(({x:ie,text:oe})=>{let Me=oe.length*Xp/2,Ie=x(ie)-Me>Y&&x(ie)+Me<f+Xp;return Ie&&(Y=x(ie)+Me+8),Ie})},Z=[0,...i.map(({last:U})=>U)].flatMap((U,Y)=>{let ie=t.filter(({x:Ie})=>Ie>U&&Ie<=(i[Y]?.after??T));if(ie.length===0)return[];let oe=x(r==="steps"?U:v),Me=ie.map(({x:Ie,y:Le})=>r==="steps"?`V${E(Le)}H${x(Ie)}`:`L${x(Ie)},${E(Le)}`);return[{origin:oe,line:`M${oe},${E(ie[0].y)}${Me.join("")}`}]}),z=r==="dots"?t:t.filter(U=>a.some(({x:Y})=>Y===U.x));return o("div",{children:[o("div",{class:"actions",children:[o("p",{class:"readout",children:[o("strong",{children:p(N.y)})," ",c(N.x)]}),l&&o("a",{href:l(N.x),children:"Explain this price"})]}),o("div",{ref:m,class:"plot",style:{height:Uu},role:"slider",tabIndex:0,"aria-label":e,"aria-valuemin":v,"aria-valuemax":T,"aria-valuenow":N.x,"aria-valuetext":`${p(N.y)} ${c(N.x)}`,onPointerMove:U=>h(j(U)),onPointerDown:U=>h(j(U)),onPointerUp:U=>U.pointerType==="mouse"&&U.button===0&&Q(j(U)),onKeyDown:F,children:f>w+xn.right&&o("svg",{width:f,height:Uu,"aria-hidden":"true",children:[s.map(U=>{let[Y,ie]=r==="steps"?[U.after,U.last.x]:[U.first.x,U.cheaper.x],oe={width:Math.max(x(ie)-x(Y),2),height:I-xn.top};return o("rect",{class:"flagged",x:x(Y),y:xn.top,...oe})}),i.map(({after:U,last:Y})=>o("rect",{class:"gap",x:x(U),y:xn.top,width:Math.max(x(Y)-x(U),1),height:I-xn.top})),C.map(U=>o(O,{children:[o("line",{class:"rule",x1:w,x2:D,y1:E(U),y2:E(U)}),o("text",{x:w-8,y:E(U)+4,"text-anchor":"end",children:d(U)})]})),L(n).map(({x:U,text:Y})=>o("text",{x:x(U),y:Uu-8,"text-anchor":"middle",children:Y})),a.map(({x:U})=>o("line",{class:"mark",x1:x(U),x2:x(U),y1:xn.top-6,y2:I})),L(a).map(({x:U,text:Y})=>o("text",{class:"mark-name",x:x(U),y:12,"text-anchor":"middle",children:Y})),Z.map(({origin:U,line:Y})=>o(O,{children:[o("path",{class:"area",d:`${Y}V${I}H${U}Z`}),o("path",{class:"line",d:Y})]})),z.map(({x:U,y:Y})=>o("circle",{class:"dot",cx:x(U),cy:E(Y),r:3.5})),o("line",{class:"cursor",x1:x(N.x),x2:x(N.x),y1:E(N.y),y2:I}),o("circle",{class:"cursor",cx:x(N.x),cy:E(N.y),r:5.5})]})})]})}var Zp=5;function qu({title:e,points:t,flagged:r,caseAt:n,xText:a}){let{format:s}=Ge(),i=({x:l,y:c})=>`${s.money(c)} for ${a(l)}`,u=t.filter(({x:l})=>n.includes(l));return o(O,{children:[u.length>0&&o("section",{class:"callout","aria-label":"The finding's case",children:[o("h3",{children:"The finding's case"}),o("p",{children:[u.map(i).join(", and "),"."]})]}),r.length>0&&o("section",{class:"callout warning","aria-label":e,children:[o("h3",{children:e}),r.slice(0,Zp).map(({dearest:l,cheaper:c})=>o("p",{children:[i(l),", but only ",i(c),"."]})),r.length>Zp&&o("p",{children:["The plot shades ",r.length-Zp," more."]})]})]})}var tD=[3600,6*3600,86400,7*86400,30*86400];function uS(e){let{order:t}=e,r=zt("length",t,(n,a)=>ln(t,[ca(t)],n,a));return o(pe,{answer:r,children:({rows:n})=>o(rD,{...e,chosen:n[0]?.length??86400})})}function rD({item:e,order:t,params:r,chosen:n}){let{format:a}=Ge(),s=pr(r.case),i=e.tiles.map(f=>f.length),u=oS(e,s.length>0?s:[n,...i]),l=sS(r.span)??u,c=r.rules?t.from:void 0,p=iS(e,l,[...s,n]),d=zt("by length",[t,p,c],(f,y)=>eS(t,p,c,f,y)),m=o("div",{class:"segments",role:"group","aria-label":"Longest rental shown",children:da([...jp(e),u]).map(f=>o("button",{"aria-pressed":f===l,onClick:()=>Ae({span:zp(f)}),children:aS(f)}))});return o(se,{title:"Price by rental length",aside:m,children:[o(Fn,{on:c!==void 0,onChange:f=>Ae({rules:f?"1":void 0}),children:["Apply the rules, for a pickup on ",a.fullDateTime(t.from)]}),o(pe,{answer:d,children:f=>o(O,{children:[o(Mr,{names:f.lists}),f.points.length>0&&o(nD,{item:e,prices:f,params:r,caseAt:s,start:s[0]??n}),o(oD,{prices:f,params:r}),o(aD,{item:e,prices:f})]})}),o("p",{class:"note",children:["The total of the order above, at steps of ",rr(Yp(e,l)),e.tiles.length>0&&` and at each ${e.tileNoun}`,"."]})]})}var lS=({periods:e},t,r)=>X("price",{...t,case:void 0,...e.get(r)});function nD(e){let{item:t,prices:r,params:n,caseAt:a,start:s}=e,{points:i,gaps:u,longest:l}=r,{format:c}=Ge(),p=Qu(i),d=tD.find(y=>l/y<=18)??365*86400,m=Hp(d,l).map(y=>({x:y,text:d<86400?`${y/3600} h`:`${y/86400} d`})),f=t.tiles.filter(({length:y})=>y<=l).map(({name:y,length:h})=>({x:h,text:y}));return o(O,{children:[o(ls,{title:"Price against rental length",shape:"steps",points:i,gaps:u,ticks:m,marks:f,flagged:p,start:s,xText:y=>`for ${rr(y)}`,linkTo:y=>lS(r,n,y),yText:c.money,yTickText:c.shortMoney}),o(qu,{title:"Longer is cheaper",points:i,flagged:p,caseAt:a,xText:rr})]})}function oD({prices:e,params:t}){let{gaps:r}=e;return r.length===0?null:o("section",{class:"callout no-price","aria-label":"Lengths with no price",children:[o("h3",{children:"Lengths with no price"}),o("ul",{children:r.map(({first:n,last:a})=>o("li",{children:o("a",{href:lS(e,t,a),children:[rr(n),a>n&&` to ${rr(a)}`]})}))}),o("p",{class:"note",children:"Choose one to see why."})]})}function aD({item:e,prices:{points:t,gaps:r}}){let{format:n}=Ge(),a=e.tiles.flatMap(({name:i,length:u})=>{let l=t.find(({x:p})=>p===u),c=r.some(({first:p,last:d})=>p<=u&&u<=d);return l||c?[{name:i,length:u,price:l?n.money(l.y):"No price"}]:[]});if(a.length===0)return null;let s=Lt(e.tileNoun);return o("table",{class:"grid","aria-label":`${s}s`,children:[o("thead",{children:o("tr",{children:[o("th",{children:s}),o("th",{children:"Covers up to"}),o("th",{class:"amount",children:"Price at that length"})]})}),o("tbody",{children:a.map(({name:i,length:u,price:l})=>o("tr",{children:[o("th",{scope:"row",children:i}),o("td",{children:rr(u)}),o("td",{class:"amount",children:l})]}))})]})}var sD=500,cS={factor:10,least:1e3},iD=[1,2,3,4,5,6,7,8].flatMap(e=>[1,2,5].map(t=>t*10**e));function Jp({quantity:e,endQuantity:t}){let r=t??Math.min(Math.max(cS.factor*e,cS.least),ki);return[r,...iD.filter(n=>n>e&&n<r)]}function uD({measurePrices:e},t=[]){return e.flatMap(({tierScope:r,tiers:n},a)=>n.flatMap(({upTo:s})=>{let i=Math.floor(Number(s)/Number(t[a]?.units)+.001);return r==="LINE"&&i>=1&&i<ki?[i,i+1]:[]}))}async function pS(e,t,r,n,a,s){let i={...t,context:a,quantity:e.firstQuantity,optionIds:n?[]:t.optionIds},{runSizes:u,price:l,reason:c}=(await M(ko,i,s)).configurator,p=u.flatMap(({quantity:v,priceInCents:T})=>T===null?[]:[{x:v,y:T}]),d=e.kind==="run"?u.flatMap(Jp):[1,...Jp({quantity:1,endQuantity:null})];e.pricedBetweenRuns&&d.push(...Jp({quantity:e.firstQuantity,endQuantity:u.at(-1)?.quantity??null}));let m=new Set(u.map(({quantity:v})=>v)),f=[...r,...uD(e,l?.measureCharges),...d].filter(v=>!m.has(v)),y=da([...f,...m].slice(0,sD)),{quantity:h,...C}=t,D=(await au(Ys,{...C,context:a},"quantity",y,s)).flatMap(v=>v??[]),I=D.filter(({quantity:v})=>!m.has(v)).map(v=>({x:v.quantity,y:n?v.basePriceInCents:v.priceInCents}));return{points:[...p,...I].sort((v,T)=>v.x-T.x),unavailable:u.filter(v=>v.reason!==null),reason:c,lists:ra(D)}}function dS({item:e,order:t,params:r}){let{format:n}=Ge(),a=pr(r.case),s=r.bare!==void 0,i=zt("by quantity",[t,a,s],(c,p)=>pS(e,t,[t.quantity,...a],s,c,p)),u=s&&e.optionGroups.some(({minChoices:c})=>c>0)?void 0:c=>X("price",{...r,quantity:String(c),...s&&{options:void 0}}),l=e.optionGroups.length>0&&o(Fn,{on:!s,onChange:c=>Ae({bare:c?void 0:"1"}),children:"Include the chosen options"});return o(se,{title:"Price by quantity",aside:l,children:o(pe,{answer:i,children:({points:c,unavailable:p,reason:d,lists:m})=>o(O,{children:[o(Mr,{names:m}),c.length===0?o(Fe,{title:"No quantity has a price",children:d?dt(d):"Choose other options."}):o(lD,{points:c,caseAt:a,start:a[0]??t.quantity,linkTo:u}),p.map(({quantity:f,reason:y})=>o("p",{class:"note",children:[n.number(f)," is not available: ",y]}))]})})})}function lD(e){let{points:t,caseAt:r,start:n,linkTo:a}=e,{format:s}=Ge(),i=Qu(t),u=p=>`${s.number(p)} ${p===1?"piece":"pieces"}`,l=t.filter(({x:p},d)=>p<10||t[d+1]?.x!==p+1),c={shape:"dots",start:n,linkTo:a,ticks:l.map(({x:p})=>({x:p,text:s.number(p)}))};return o(O,{children:[o("div",{class:"plots",children:[o(ls,{...c,title:"Total against quantity",points:t,flagged:i,xText:p=>`in all for ${u(p)}`,yText:s.money,yTickText:s.shortMoney}),o(ls,{...c,title:"Price per piece against quantity",points:t.map(({x:p,y:d})=>({x:p,y:Number(Fa(d,p))})),xText:p=>`a piece for ${u(p)}`,yText:s.fineMoney,yTickText:s.fineMoney})]}),o(qu,{title:"More is cheaper",points:t,flagged:i,caseAt:r,xText:u}),o("table",{class:"grid","aria-label":"Run sizes",children:[o("thead",{children:o("tr",{children:[o("th",{children:"Quantity"}),o("th",{class:"amount",children:"Per piece"}),o("th",{class:"amount",children:"Total"})]})}),o("tbody",{children:t.map(({x:p,y:d})=>o("tr",{children:[o("th",{scope:"row",children:a?o("a",{href:a(p),children:s.number(p)}):s.number(p)}),o("td",{class:"amount",children:s.fineMoney(Fa(d,p))}),o("td",{class:"amount",children:s.money(d)})]}))})]})]})}var mS=6,cD={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7},cs=(e,t)=>Date.UTC(e,t)/1e3;function fS({order:e,params:t}){let{format:r}=Ge(),n=Je(e.from),a=Je(e.till)-n,s=(Ra(n+a)-Ra(n))/86400,[i]=pr(t.year).filter(y=>y>=1e3&&y<3e3),u=i??Number(e.from.slice(0,4)),l=cs(u,0)+n-Ra(n),c=(cs(u,12)-cs(u,0))/86400,p=y=>({from:tr(y),till:tr(y+a)}),d=zt("calendar",[e,u],async(y,h)=>{let C=Array.from({length:c},(v,T)=>l+T*86400),{rows:w,lists:D}=await ln(e,C.map(p),y,h),I=w.map((v,T)=>({pickup:C[T],cents:v.priceInCents??void 0,regular:v.regularPriceInCents}));return{year:u,days:I,lists:D}}),m=y=>X("price",{...t,year:void 0,...p(y)});return o(se,{title:"Price by pickup day",aside:o("div",{class:"stepper",children:[o("button",{class:"button","aria-label":"Previous year",onClick:()=>Ae({year:String(u-1)}),children:"\u2039"}),o("strong",{children:u}),o("button",{class:"button","aria-label":"Next year",onClick:()=>Ae({year:String(u+1)}),children:"\u203A"})]}),children:[o("p",{class:"note",children:["The total of the order above, picked up at ",r.clock(n)," and returned at"," ",r.clock(n+a)," ",s===0?"that day":`${ke(s,"day")} later`,". Choose a day to see why."]}),o(pe,{answer:d,children:({lists:y,...h})=>o(O,{children:[o(Mr,{names:y}),o(dD,{...h,chosen:n,linkTo:m},h.year)]})})]})}function pD(e){let t=e.flatMap(({cents:a})=>a??[]),r=[...new Set(t)].sort((a,s)=>a-s),n=Math.min(mS,r.length);return Array.from({length:n},(a,s)=>{let i=r[Math.floor(s*r.length/n)],u=r[Math.floor((s+1)*r.length/n)-1],l=n===1?0:Math.round(s*(mS-1)/(n-1));return{low:i,high:u,shade:l,days:t.filter(c=>c>=i&&c<=u).length}})}function dD(e){let{year:t,days:r,chosen:n,linkTo:a}=e,{format:s}=Ge(),[i,u]=V(n),l=r.find(({pickup:w})=>w===i)??r[0],c=pD(r),p=r.filter(({cents:w})=>w===void 0).length,d=({cents:w})=>w===void 0?"No price":s.money(w),m=({cents:w})=>w===void 0?"unpriced":`heat-${c.find(({high:D})=>w<=D).shade}`,f=w=>{let D=cD[w.key];if(!D)return;w.preventDefault();let I=[...w.currentTarget.querySelectorAll("a")];I[I.indexOf(w.target)+D]?.focus()},y=(w,D)=>{let I=`${s.date(w.pickup)}: ${d(w)}`;return o("a",{href:a(w.pickup),class:m(w),style:D===0?{gridColumnStart:Ma(w.pickup)+1}:void 0,title:I,"aria-label":I,"aria-current":w.pickup===n?"date":void 0,tabIndex:w===l?0:-1,onFocus:()=>u(w.pickup),onPointerEnter:()=>u(w.pickup),children:D+1})},h=r[0].pickup-Ma(r[0].pickup)*86400,C=Array.from({length:7},(w,D)=>s.weekdayLetter(h+D*86400));return o(O,{children:[o("p",{class:"readout pinned",children:[o("strong",{children:d(l)})," ",s.date(l.pickup)," ",o(Ui,{regular:l.regular,price:l.cents})]}),o("ul",{class:"legend","aria-label":"Prices",children:[c.map(({low:w,high:D,shade:I,days:v})=>o("li",{title:ke(v,"day"),children:[o("i",{class:`heat-${I}`})," ",s.money(w),D>w&&` \u2013 ${s.money(D)}`]})),p>0&&o("li",{title:ke(p,"day"),children:[o("i",{class:"unpriced"})," No price"]})]}),o("div",{class:"year",onKeyDown:f,children:Array.from({length:12},(w,D)=>{let[I,v]=[cs(t,D),cs(t,D+1)];return o("div",{children:[o("h3",{children:s.month(I)}),o("div",{class:"month",children:[C.map(T=>o("span",{"aria-hidden":"true",children:T})),r.filter(({pickup:T})=>T>=I&&T<v).map(y)]})]})})})]})}function yS({item:e,params:t}){let r=Oi(e,t,$().timeZone),n=Li(e,{...r,optionIds:t.options?.split(",")??[]}),a=zt("case",n,async(u,l)=>typeof n=="string"||e.optionGroups.length===0?[]:(await M(ko,{...n,context:u},l)).configurator.suggestedOptionIds),{data:s,pending:i}=a;return ue(()=>{i||Ae({...Fi(r),options:s?.join()||t.options,fill:void 0})},[i]),o(pe,{answer:a,children:()=>null})}function gS({id:e,route:t}){let{format:r}=$(),n=ce("item",e,u=>Bn(e,r,u)),{from:a,till:s,q:i}=t.params;return o(O,{children:[o("a",{class:"back",href:X(t.view,{from:a,till:s,q:i}),children:"\u2190 All products and bundles"}),o(pe,{answer:n,children:u=>u&&t.params.fill?o(yS,{item:u,params:t.params}):u?o(fD,{item:u,route:t}):o(Fe,{title:"This item is not in the catalog",children:"The link may be incomplete, or the item hidden from your key. Search for it by name."})})]})}function mD(e){let t=[["price","Price"]];return(e.kind==="run"||e.chargedBy)&&t.push(["quantity","By quantity"]),e.dated&&t.push(["plot","By length"],["calendar","Calendar"]),t}function fD({item:e,route:t}){let{admin:r,pastAt:n}=$(),a=mD(e),s=t.view==="plot"&&!e.dated?"quantity":t.view,i=a.some(([h])=>h===s)?s:"price",u=i==="plot"||i==="calendar"?{...t.params,length:void 0}:t.params,l=Bi(e,u),{fields:c,order:p,obstacle:d}=l,m={...u,...Fi(c),case:void 0};ue(()=>{let h=u.from===void 0||u.till===void 0;e.dated&&h&&Ae({from:c.from,till:c.till})},[t.params]);let f=()=>d||!p?o(ir,{children:d}):i==="quantity"?o(dS,{item:e,order:p,params:u}):i==="price"||Tp(e,p)?o(ub,{item:e,order:p}):i==="calendar"?o(fS,{order:p,params:u}):o(uS,{item:e,order:p,params:u}),y=r&&!n&&o("a",{class:"button",href:X("edit",{kind:e.kind==="bundle"?"bundle":"product",id:e.id}),children:"Edit"});return o(O,{children:[o(Ne,{title:e.name,aside:y,children:e.facts.join(" \xB7 ")}),o(wu,{...l}),o(Iu,{params:u}),o("nav",{class:"tabs","aria-label":"Views",children:a.map(([h,C])=>o("a",{href:X(h,h===i?u:m),"aria-current":h===i?"page":void 0,children:C}))}),f()]})}function hS(e){let{item:t}=e.params;return o("div",{class:t?"workspace has-item":"workspace",children:[o(Xb,{route:e}),o("main",{children:t?o(gS,{id:t,route:e},t):o(yD,{})})]})}function yD(){let{admin:e,staff:t,pastAt:r}=$(),{data:n,pending:a}=ce("product count",null,i=>M(qf,{},i)),s=e&&!r&&!a&&n?.products.totalCount===0;return ue(()=>{document.title="Explorer \xB7 Ratebook"},[]),ue(()=>{s&&location.replace(X("start"))},[s]),o("div",{class:"welcome",children:[o("h1",{tabIndex:-1,children:"Every price, explained"}),o(Fe,{title:"Pick a product or a bundle",children:["See what it costs for any dates and why, how the price grows with the length of the rental, and which days of the year cost more.",e&&o(O,{children:[" ","To change prices, open ",o("a",{href:X("grid"),children:"the grid"}),"."]}),t&&o(O,{children:[" ","Or start with the ",o("a",{href:X("findings"),children:"likely pricing mistakes"}),"."]})]})]})}var Bu={OPEN:"Open",ACCEPTED:"Accepted",DECLINED:"Declined",EXPIRED:"Expired",CANCELLED:"Cancelled",SUPERSEDED:"Superseded"};function ps({quote:{status:e,whyNotAcceptable:t}}){return e==="OPEN"&&t?o("span",{class:"badge warning",children:"Cannot be accepted"}):o("span",{class:`badge ${e.toLowerCase()}`,children:Bu[e]})}var ed=(e="")=>fn(`${e}T00:00`);function gD({q:e="",status:t="",from:r,till:n}){let[a,s]=[ed(r)?r:void 0,ed(n)?`${n} 23:59:59`:void 0];return{search:e.trim().replace(/^#(?=\d)/,"")||void 0,status:Object.hasOwn(Bu,t)?t:void 0,createdAt:a||s?{gte:a,lte:s}:void 0}}function SS({params:e}){let t=Gn(e),[r,n]=[gD(e),{number:t.page,size:At}],a=/^\d{1,9}$/.test(r.search??"")?Number(r.search):void 0,s={filter:r,page:n,numbered:{...r,number:a},asksForNumber:a!==void 0&&n.number===1},i=ce("quotes",s,c=>M(If,s,c),{watches:!0}),u=In();return o("main",{class:"page",children:[o(Ne,{title:"Quotes",aside:o("button",{class:"button primary",onClick:()=>(bo(),aa()),children:"Start a quote"})}),o(sa,{also:u}),o("div",{class:"toolbar filters",children:[o(No,{label:"Number, customer or reference",params:e}),o(It,{label:"Status",children:o("select",{"aria-label":"Status",value:r.status??"",onInput:({currentTarget:c})=>Ae({status:c.value||void 0,page:void 0}),children:[o("option",{value:"",children:"Any"}),Object.entries(Bu).map(([c,p])=>o("option",{value:c,children:p}))]})}),o(bS,{label:"Saved from",name:"from",params:e}),o(bS,{label:"Saved until",name:"till",params:e})]}),o(pe,{answer:i,children:({quotes:{nodes:c,totalCount:p},numbered:d})=>{let[m]=d?.nodes??[];return p>0?o(O,{children:[o(hD,{quotes:m?[m,...c.filter(({id:f})=>f!==m.id)]:c}),o(Wt,{...t,total:p})]}):Object.values(r).some(Boolean)?o(Fe,{title:"No quote matches",children:["Try fewer words, or ",o("a",{href:X("quotes"),children:"show them all"}),"."]}):o(Fe,{title:"No quote has been saved yet",children:"Start one, and send its link to your customer."})}})]})}function bS({label:e,name:t,params:r}){let[n,a]=V(!1),s=({currentTarget:{value:u,validity:l}})=>{a(l.badInput),u!==(r[t]??"")&&Ae({[t]:u||void 0,page:void 0})},i=n||r[t]!==void 0&&!ed(r[t]);return o(It,{label:i?`${e}: complete the date`:e,children:o("input",{type:"date",max:"2999-12-31","aria-invalid":i,value:r[t]??"",onInput:s,onKeyUp:s})})}function hD({quotes:e}){let{format:t}=$(),r=(n,a)=>o("td",{class:"day","data-label":n,children:a&&t.date(a)});return o("div",{class:"card",children:o("table",{class:"grid quotes","aria-label":"Saved quotes",children:[o("thead",{children:o("tr",{children:[o("th",{children:"Quote"}),o("th",{children:"Customer"}),o("th",{children:"Saved"}),o("th",{children:"Pickup"}),o("th",{children:"Valid until"}),o("th",{children:"Status"}),o("th",{class:"amount",children:"Total"})]})}),o("tbody",{children:e.map(n=>o("tr",{children:[o("th",{scope:"row",children:o("a",{href:X("quote",{saved:n.id}),children:["Quote ",n.number]})}),o("td",{class:"customer",children:[o("bdi",{children:n.customerName})," ",o("small",{class:"below",children:n.customerReference})]}),r("Saved",n.createdAt),r("Pickup",n.calculation.from),r("Valid until",n.validUntil),o("td",{children:o(ps,{quote:n})}),o("td",{class:"amount",children:t.moneyIn(n.calculation,n.calculation.totalInCents)})]},n.id))})]})})}function bD(e,t){let r=t.split(".").filter(n=>!/^\d+$/.test(n));return r.slice(1).reduce((n,a)=>nr(n)?n.spec[a]:n,e[r[0]])}function IS({spec:e,work:t,onChoice:r}){let n=$(),[{path:a,theirs:s},...i]=t.clashes,u=bD(e,a),l=structuredClone(t.values);Qe(l,a,s);let c=(p,d,m)=>{let f=B(Br(e,m,n).input,a),y=B(m,a),h={catalog:n,root:m,row:B(m,a.replace(/\.?[^.]+$/,""))??m};return o("section",{class:"callout no-price stack","aria-label":p,children:[o("h3",{children:p}),o("div",{children:f===void 0&&typeof y=="string"?y:o(es,{field:u,value:f,place:h})}),o("button",{class:"button",onClick:et(()=>r({...t,values:m,clashes:i})),children:d})]})};return o(Ur,{title:`Someone else has changed \u201C${u.label}\u201D`,children:[o("p",{children:"It was changed while you were editing it. Choose which to keep, and then save."}),o("div",{class:"sides",children:[c("Theirs","Use theirs",l),c("Yours","Keep mine",t.values)]})]})}function CS(e,t,r,n,a){let s=[],i=(c,p,d,m)=>{let f=y=>{let{input:h,fields:C}=Br({_one:{...c,when:void 0}},{...r,...p,_one:y},a);return[...C.values()].some(({problem:w})=>w)?[y]:h._one};return We(d,m)||We(f(d),f(m))},u=(c,p,d,m,f)=>{let y={...m};for(let[h,C]of qr(c)){let[w,D,I,v]=[p[h],d[h],m[h],f+h],T=nr(C)&&C.shape;We(D,w)||i(C,d,D,I)||(We(I,w)?y[h]=D:T==="patch"?y[h]=u(C.spec,w,D,I,`${v}.`):T==="parts"&&ID(w,D,I)?y[h]=l(C.spec,w,D,I,v):T==="rows"&&SD(w,D,I)?y[h]=D.map((b,g)=>We(b,w[g])?I[g]:b):(y[h]=D,s.push({path:v,theirs:I})))}return y},l=(c,p,d,m,f)=>{let y=I=>I.filter(v=>Kr(p,v)&&Kr(d,v)).map(({id:v})=>v),[h,C]=We(y(p),y(d))?[m,d]:[d,m],w=[...h,...C.filter(I=>!Kr(h,I))],D=I=>!Kr(p,I)||Kr(d,I)&&Kr(m,I);return w.filter(D).map((I,v)=>{let[T,b]=[Kr(d,I),Kr(m,I)];return T&&b?u(c,Kr(p,I)??b,T,b,`${f}.${v}.`):I})};return{values:u(e,t,r,n,""),clashes:s}}var Kr=(e,t)=>e.find(({id:r})=>r===t.id),SD=(e,t,r)=>t.length===e.length&&r.length===e.length&&e.every((n,a)=>We(n,t[a])||We(n,r[a]));function ID(e,t,r){return e.every(n=>{let[a,s]=[Kr(t,n),Kr(r,n)];return!!a==!!s||We(a??s,n)})}function wS(e,t,r,n){let a=$(),s=I=>({id:r,base:I,values:I,clashes:[]}),i=(I,v)=>{if(We(I.base,v))return I;let{values:T,clashes:b}=CS(t,I.base,I.values,v,a),g=I.clashes.filter(({path:x})=>!b.some(E=>E.path===x));return{id:r,base:v,values:T,clashes:[...g,...b]}},[u]=V(()=>i(Yt(e)??s(n),n)),l=Un(t,u.values),[{base:c,clashes:p},d]=V(u),m={id:r,base:c,values:l.values,clashes:p},f=!We(c,l.values),y=ee(m);y.current=m;let h=I=>(We(I.values,l.form.getValues())||l.form.reset(structuredClone(I.values)),d(y.current=I),I),C=ee(!1),w=ee(),D=f?JSON.stringify(m):void 0;return ue(()=>{D!==w.current&&!C.current&&ur(e,f?m:void 0),w.current=D},[D]),ue(()=>{h(i(y.current,n))},[JSON.stringify(n)]),pi(e,I=>{w.current=I&&JSON.stringify(I),h(I??s(n))}),{typed:l,work:m,dirty:f,take:h,rebase:(I,v=y.current.base)=>h(i({...y.current,base:v},I)),close(){C.current=!0,ur(e,void 0)},discard(){ur(e,void 0),h(s(n))}}}var CD=e=>e[0]!=="changes"?"":e.slice(e[1]==="settings"?2:4).join(".");function ds({kind:e,id:t,name:r,nameOnceSaved:n,stored:a,blank:s,params:i,onSaved:u,button:l="Save"}){let c=$(),p=yn(),d=p(r),m=Ce=>dr(e.spec,{...Ce,id:void 0},c),[f]=V(()=>s&&(Yt(d)?.base??m(s))),{typed:y,work:h,dirty:C,take:w,rebase:D,discard:I,close:v}=wS(d,e.spec,t,a?m(a.record):f),T=({base:Ce,values:he},te)=>{let me=_c(e.spec,Ce,Br(e.spec,Ce,c).input),le=Br(e.spec,he,c).input,Te=qe=>Yo(e.spec,qe,le);return{id:t,of:i.of,create:te||void 0,whole:le,before:me,against:Te,input:Te(te?void 0:me)}},b=Ce=>zo(e.changes(Ce)),g=T(h,!a),x=y.unreadable.size===0&&(C||!a)?b(g):void 0,E=ce("check",x,async Ce=>(x&&await M(Ks,{},dn(Ce,{changes:x})),{changes:x,sample:e.sample?.(g)})),R=ee();!E.pending&&!E.failure&&y.unreadable.size===0&&(R.current=E.data);let N=Pt(),[j,Q]=V(0),F=ee(null),L=N.failure??(x&&E.failure?.problems.some(({extensions:Ce})=>Ce?.field)?E.failure:void 0),{placed:Z,leftOver:z}=Zo(L,y,Ce=>e.locate?.(Ce)??CD(Ce));ue(N.clear,[JSON.stringify(h.values)]),ue(()=>{let Ce=j>0?F.current?.querySelector(".problem"):void 0;Ce?.scrollIntoView({block:"center"}),(Ce?.closest(".form-field")?.querySelector("input, select, textarea, button")??Ce)?.focus({preventScroll:!0})},[j]);let[U,Y]=V(),ie=async(Ce,he)=>{let te,me=await e.load(t,{...Ce,onRevision:async ut=>{te??=ut}}),le=me?D(m(me.record)):h;if(le.clashes.length>0)return;let Te=T(le,!me),qe=await e.concern?.(Te,me??void 0,Ce);if(qe&&qe!==he)return Y(qe);let je=Ce.scope.draft?void 0:te;me&&We(le.base,le.values)?Dt({text:C?"Saved.":"There is nothing to save."}):await Hr(b(Te),"Saved.",dn(Ce,{unchangedSince:je}));let xe=e.savedId?.(Te)??t,fe=await e.load(xe,Ce);oe(xe,fe?D(m(fe.record),le.values):le)},oe=(Ce,he)=>{!s&&Ce===t||(v(),n&&!We(he.base,he.values)&&ur(p(n(Ce)),{...he,id:Ce}),u?.(Ce))};ue(()=>{s&&a&&!N.busy&&oe(t,D(m(a.record)))},[!!a,N.busy]);let Me=async Ce=>{Ce.preventDefault(),y.unreadable.size===0&&await N.run(ie),Q(he=>he+1)},[Ie]=[...y.unreadable.keys(),...Z.keys()],Le=Ie&&`${y.fields.get(Ie).label}: ${y.unreadable.get(Ie)??Z.get(Ie)}`;return o("div",{class:e.sample?"editor with-sample":"editor",children:[o("form",{ref:F,class:"stack","aria-label":`The ${e.noun}`,noValidate:!0,onSubmit:Me,children:[o("fieldset",{class:"stack",disabled:a?.archived,children:o(qn,{typed:y,refused:Z,showAll:j>0&&(C||!a),children:o(e.Form,{id:t,stored:a})})}),!a?.archived&&o("div",{class:"save-bar",children:[o(vt,{action:N,failure:z.length>0&&j>0?new He(z):null}),o("div",{class:"actions",children:[o("button",{class:"button primary","aria-disabled":N.busy,children:N.busy?"Saving\u2026":c.draft?`${l} in the draft`:l}),C&&o("button",{type:"button",class:"button",onClick:()=>(Q(0),I()),children:"Discard changes"}),o("span",{class:"note",role:"status",children:C&&(j>0&&Le?"Correct the marked fields.":"Not saved yet.")})]})]})]}),e.sample&&!a?.archived&&o(Au,{tried:R.current,obstacle:Le||z[0]&&Vo(z[0]),params:i}),h.clashes.length>0&&o(IS,{spec:e.spec,work:h,onChoice:w}),U&&o(gt,{title:"Before you save",button:"Save all the same",act:async()=>{N.run(Ce=>ie(Ce,U))},onClose:()=>Y(void 0),children:o("p",{children:U})}),C&&o(Vn,{name:r,onDiscard:I})]})}var So={product:["Products","What you rent out or sell. Add one here, or upload a sheet of them."],group:["Groups","Products that are priced in the same way, such as the sizes of one bike."],bundle:["Bundles","Products that are offered together, each with a discount if you like."],ruleset:["Rules","Weekends, seasons, late returns and closing days, for any number of products."],structure:["Rate structures","Rates as multiples of a base price, which many products can share."],options:["Shared choices","Options that any product may offer, such as a rush charge."],list:["Price lists","Other prices for trade customers, for a sale, from some quantity, or in another currency."],fee:["Fees","Charges on a whole order: delivery, a damage waiver, a minimum order."],promotion:["Promotions","Reductions that need no code, such as 10% off large orders."],coupon:["Coupons","Codes that take something off a quote."],tax:["Tax","The taxes on each kind of goods. Choose the usual one under Settings."]},xS=(e="")=>Object.hasOwn(So,e);function ma({current:e,children:t}){let r=[...Object.entries(So).map(([a,[s]])=>[a,s,X("catalog",{kind:a})]),["settings","Settings and currencies",X("edit",{kind:"settings"})],["webhooks","Webhooks",X("webhooks")]],n=ee(null);return ue(()=>n.current.querySelector("[aria-current]")?.scrollIntoView({block:"nearest",inline:"center"}),[e]),o("div",{class:"sections",children:[o("nav",{ref:n,"aria-label":"The catalog",children:r.map(([a,s,i])=>o("a",{href:i,"aria-current":a===e?"page":void 0,children:s}))}),o("main",{class:"stack",children:t})]})}function vS({params:e}){let t=Kh(e.kind)?e.kind:"product",r=$().id,n=t==="settings"?r:e.id;return o(ma,{current:t==="entry"?"list":t,children:n?o(xD,{name:t,id:n,params:e},`${t} ${n}`):o(wD,{name:t,params:e},`${t} ${e.of}`)})}function wD({name:e,params:t}){let r=Tr[e],n=`${e}.new.${t.of??""}.`,a=yn(),[s]=V(()=>t.new??Iy(a(n))??Bt());ue(()=>Ae({new:s}),[t.new]);let i=ce("blank",[e,t.of],async u=>({blank:await r.blank(t.of,u),stored:await r.load(s,u)??void 0}));return o(O,{children:[o(Ne,{title:`New ${r.noun}`}),o(pe,{answer:i,keepsStale:!0,children:({blank:u,stored:l})=>o(ds,{kind:r,id:s,blank:u,stored:l,params:t,name:n+s,nameOnceSaved:c=>`${e}.${c}`,onSaved:PS(t)})})]})}var PS=e=>t=>location.replace(X("edit",{...e,id:t,of:void 0,new:void 0}));function xD({name:e,id:t,params:r}){let n=Tr[e],a=ce("record",[e,t],s=>n.load(t,s));return o(pe,{answer:a,keepsStale:!0,children:s=>{if(!s)return o(O,{children:[o(Ne,{title:`No such ${n.noun}`}),o(Fe,{title:"It is not in this catalog",children:"It may have been deleted, or exist only in a draft. The history says what became of it."})]});let i=n.parent?.(s.record),u=(e==="product"||e==="bundle")&&!s.archived,l=o(O,{children:[i&&o("a",{href:X("edit",i),children:"Its price list"}),u&&o("a",{href:X("price",{item:t}),children:"Its prices"}),o(vD,{kind:n,id:t,stored:s,after:i?X("edit",i):X("catalog",{kind:e})})]});return o(O,{children:[o(Ne,{title:s.name,aside:l,children:s.archived&&o("span",{class:"badge warning",children:"Archived: restore it to change it"})}),o(ds,{kind:n,id:t,stored:s,params:r,name:`${e}.${t}`,nameOnceSaved:c=>`${e}.${c}`,onSaved:PS(r)}),o(se,{title:"History",children:o(Nu,{recordIds:s.historyIds??[t],item:u?t:void 0})})]})}})}function vD({kind:{removal:e,noun:t},id:r,stored:n,after:a}){let s=Pt();if(!e)return null;let i=[e.idOf?.(r,n)??r];if(e.verb==="Archive"){let[u,l,c]=n.archived?["Restore",{restoreIds:i},"Restored."]:["Archive",{archiveIds:i},`Archived. ${e.effect??""}`];return o(O,{children:[o("button",{class:"button",onClick:et(()=>s.run(p=>Hr(l,c,p))),children:u}),o(vt,{action:s})]})}return o(Re,{label:"Delete",children:u=>o(gt,{title:`Delete this ${t}?`,button:"Delete",onClose:u,act:async l=>{await Hr(e.changes?.(n)??{archiveIds:i},"Deleted.",l),location.hash=a},children:o("p",{children:["\u201C",n.name,"\u201D has no archive. Only the history can bring it back."]})})})}function DS({params:e}){let t=xS(e.kind)?e.kind:"product",r=o("a",{class:"button primary",href:X("edit",{kind:t}),children:["New ",Tr[t].noun]});return o(ma,{current:t,children:[o(Ne,{title:So[t][0],aside:r}),o(PD,{kind:t,params:e},t)]})}function PD({kind:e,params:t}){let r=$(),n=Gn(t),a={search:t.q??"",archived:t.archived!==void 0,page:n.page},s=ce("records",[e,a],u=>zi(e,a,r,u)),i=a.search?o(Fe,{title:`Nothing matches \u201C${a.search}\u201D`,children:"Try a part of the name."}):a.archived?o(Fe,{title:"Nothing is archived",children:"What you archive waits here, and can be restored."}):o(Fe,{title:"None yet",children:[So[e][1]," Start with \u201CNew ",Tr[e].noun,"\u201D."]});return o(O,{children:[o("div",{class:"toolbar",children:[o(No,{label:`Search the ${So[e][0].toLowerCase()}`,params:t}),Tr[e].removal?.verb==="Archive"&&o(Fn,{on:a.archived,onChange:u=>Ae({archived:u?"1":void 0,page:void 0}),children:"Archived"})]}),o(pe,{answer:s,children:({rows:u,total:l})=>l===0?i:o(O,{children:[o("ul",{class:"card choices","aria-label":So[e][0],children:u.map(({id:c,name:p,detail:d})=>o("li",{children:o("a",{href:X("edit",{kind:e,id:c}),children:[p," ",o("small",{children:d})]})},c))}),o(Wt,{...n,total:l})]})})]})}function AS({input:e,calculation:t}){let r=({from:n,till:a})=>({from:fo(n),till:fo(a)});return{...e,...r(e),validUntil:fo(e.validUntil),context:{...e.context,at:fo(e.context.at)},taxRegion:t.taxRegion,lines:e.lines.map((n,a)=>({...n,...r(n),_name:t.lines[a].name}))}}function TS({quote:e}){let t=$(),{id:r,number:n,detailsVersion:a,status:s,catalogRevision:i}=e,u=(p,d,m)=>o("button",{class:"button",onClick:et(()=>(bo({values:dr(Xi,d,t),revises:m}),aa())),children:p}),l=AS(e),c=(p,d)=>s!=="SUPERSEDED"&&u(p,l,{id:r,number:n,detailsVersion:a,atAgreedPrices:d});return o(se,{title:"Change it",children:[o("div",{class:"actions",children:[(s==="OPEN"||s==="EXPIRED")&&o(Re,{label:"Correct the details",children:p=>o(DD,{quote:e,onClose:p})}),i!==null&&c("Revise at the agreed prices",!0),c("Revise at today's prices",!1),u("Duplicate",{...l,customerReference:null,context:{...l.context,at:null}})]}),i===null&&s!=="SUPERSEDED"&&o("p",{class:"note",children:"It is older than the history of your prices. To keep what was agreed, give its lines an agreed price."})]})}function DD({quote:e,onClose:t}){let r=$(),[{start:n,spec:a}]=V(()=>({start:Ba(e),spec:ea(e.validUntil)})),s=Ba(e),i=bn.filter(l=>s[l]!==n[l]),u=l=>Yo(a,Br(a,dr(a,n,r),r).input,l);return o(Cr,{title:`Correct quote ${e.number}`,button:"Save the details",spec:a,start:n,onClose:t,act:(l,c)=>M(Zs,{id:e.id,input:u(l),detailsVersion:e.detailsVersion},c),children:[o("p",{children:"Its link and its amounts stay. A customer who has it open is shown the change before answering."}),i.length>0&&o("div",{class:"callout warning story",role:"alert",children:[o("h3",{children:"Someone else has just changed it"}),i.map(l=>{let c=a[l];return o("p",{children:[c.label,":"," ",o("bdi",{children:s[l]?c.words(s[l],{catalog:r,row:s,root:s}):"(empty)"})]})}),o("p",{children:"Where you have changed the same, saving puts yours in its place. Cancel to keep theirs."})]})]})}function _S({quote:e,onPrint:t}){let r=ee(null),[n,a]=V(""),s=location.origin+e.documentPath;return o(se,{title:"The customer's link",children:[o("input",{ref:r,readOnly:!0,"aria-label":"Link to the document",value:s}),o("div",{class:"actions",children:[o("button",{class:"button primary",onClick:async()=>{r.current.select();try{await navigator.clipboard.writeText(s),a("Copied.")}catch{a("This browser lets no page copy without HTTPS. The link is selected: copy it yourself.")}},children:"Copy the link"}),o("a",{class:"button",href:e.documentPath,target:"_blank",rel:"noreferrer",children:"Open the document"}),o("button",{class:"button",onClick:t,children:"Print"}),o("span",{class:"note","aria-live":"polite",children:n})]}),o("p",{class:"note",children:"Whoever has the link can read and answer the quote. Each version has a link of its own."})]})}function ES({quote:e}){let{format:t}=$(),{id:r,number:n,status:a,whyNotAcceptable:s,acceptedBy:i,declineReason:u,decidedAt:l,cancelledAt:c,validUntil:p}=e,[d]=e.versions,m=h=>t.fullDateTime(h),f=p&&(p.includes("T23:59")?t.date(p):m(p)),y=a==="ACCEPTED"||c!==null;return o(se,{title:"Where it stands",aside:o("output",{class:"sum-total",children:t.moneyIn(e.calculation,e.calculation.totalInCents)}),children:[o("div",{class:"story",role:"status",children:[o("p",{children:["Saved on ",m(e.createdAt),"."]}),l&&o("p",{children:[y?"Accepted":"Declined"," ",i&&o(O,{children:["by ",o("bdi",{children:i})," "]}),"on ",m(l),"."]}),u&&o("blockquote",{dir:"auto",children:u}),c&&o("p",{children:["Cancelled on ",m(c),"."]}),!s&&o("p",{children:["The customer can accept it",f&&` until ${f}`,"."]}),a==="EXPIRED"&&o("p",{children:["It was valid until ",f,", and cannot be accepted. Correct that date, or revise it."]}),a==="SUPERSEDED"&&o("p",{children:["It has been revised, and cannot be accepted."," ",o("a",{href:X("quote",{saved:d.id}),children:["Open quote ",d.number]}),"."]})]}),a==="OPEN"&&s&&o(ir,{children:["It cannot be accepted. ",dt(s)]}),o("div",{class:"actions",hidden:a!=="OPEN"&&a!=="ACCEPTED",children:[!s&&o(Re,{label:"Record as accepted",children:h=>o(AD,{quote:e,onClose:h})}),a==="OPEN"&&o(Re,{label:"Record as declined",children:h=>o(Cr,{title:`The customer declines quote ${n}`,button:"Record as declined",spec:{declineReason:de("Their reason, if they gave one",{optional:!0,lines:2})},act:({declineReason:C},w)=>M(Qf,{id:r,declineReason:C},w),onClose:h,children:o("p",{children:"It can then no longer be accepted, only revised. The customer does not see the reason."})})}),a==="ACCEPTED"&&o(Re,{label:"Cancel the quote",children:h=>o(gt,{title:`Cancel quote ${n}?`,button:"Cancel the quote",otherwise:"Keep it",act:C=>M($f,{id:r},C),onClose:h,children:o("p",{children:["This cannot be undone. Its document will say that it is cancelled",e.calculation.couponCode&&", and its coupon can be used again","."]})})})]})]})}function AD({quote:e,onClose:t}){let[{id:r,detailsVersion:n}]=V(e);return o(Cr,{title:`The customer accepts quote ${e.number}`,button:"Record as accepted",spec:{acceptedBy:de("Who accepted it, if you know",{optional:!0})},act:({acceptedBy:a},s)=>M(Nf,{id:r,acceptedBy:a,detailsVersion:n},s),onClose:t,children:o("p",{children:"Its details can then no longer be corrected. The name stands on its document."})})}var RS=({params:e})=>o(TD,{id:e.saved},e.saved);function TD({id:e}){let t=ce("saved quote",e,r=>M(Vf,{id:e},r),{watches:!0});return o("main",{class:"page desk",children:o(pe,{answer:t,keepsStale:!0,children:({quote:r})=>r?o(_D,{quote:r}):o(O,{children:[o(Ne,{title:"There is no such quote"}),o(Fe,{title:"The link may be incomplete, or meant for another server",children:[o("a",{href:X("quotes"),children:"Search the quotes"})," by number or customer."]})]})})})}function _D({quote:e}){let t=ee(null),{previous:r,versions:n}=e;return o(O,{children:[o(Ne,{title:`Quote ${e.number}`,aside:o("a",{href:X("quotes"),children:"All quotes"}),children:[o(ps,{quote:e})," ",o("bdi",{children:e.customerName})]}),o("div",{class:"beside saved",children:[o("div",{class:"stack",children:[o(ES,{quote:e}),o(_S,{quote:e,onPrint:()=>t.current.contentWindow.print()}),o(TS,{quote:e}),o(sa,{also:In(),revising:e.id}),r&&o(Ei,{number:r.number,before:r.calculation,after:e.calculation}),n.length>1&&o(ED,{quote:e})]}),o(Ri,{page:e.document,frameRef:t})]})]})}function ED({quote:e}){let{format:t}=$();return o(se,{title:"Versions",children:o("ul",{class:"choices",children:e.versions.map(r=>o("li",{children:o("a",{href:X("quote",{saved:r.id}),"aria-current":r.id===e.id||void 0,children:["Quote ",r.number," ",o(ps,{quote:r})," ",o("small",{children:[t.fullDateTime(r.createdAt)," \xB7"," ",t.moneyIn(r.calculation,r.calculation.totalInCents)]})]})},r.id))})})}var MS=gd(Op(),1);function kS(e,t){let r=URL.createObjectURL(new Blob([t]));Object.assign(document.createElement("a"),{href:r,download:e}).click(),URL.revokeObjectURL(r)}var RD={"Rates by length":[["sku","name","4 hours","1 day","1 week","4 weeks","deposit"],["DIGGER","Mini digger",70,100,300,900,250],["SANDER","Floor sander",25,35,120,360,50]],"One price each":[["sku","name","group","price","per","deposit"],["BIKE-M","City bike M","City bikes",15,"day",50],["BIKE-L","City bike L","City bikes",16,"day",50],["CLEAN","Cleaning","",20,"fixed",""]],"Print runs":[["sku","name","run size","price"],["FLYER-A5","Flyers A5",100,20],["FLYER-A5","Flyers A5",500,45],["FLYER-A5","Flyers A5",1e3,70]]};function Gu(){return o("div",{class:"actions",role:"group","aria-label":"Templates",children:[o("span",{class:"note",children:"Download a template:"}),Object.entries(RD).map(([e,t])=>o("button",{type:"button",class:"chip",onClick:()=>kS(`${e}.csv`,MS.default.unparse(t)),children:e}))]})}function OS({list:e}){let{draft:t}=$(),r=Pt(),n=(a,s,i,u)=>o("button",{class:"button","aria-disabled":r.busy,onClick:()=>r.run(async l=>{let{contentBase64:c,warnings:p}=(await M(Hf,{format:s,list:u},l)).exportCatalog;kS(`${i}.${s.toLowerCase()}`,Uint8Array.from(atob(c),d=>d.charCodeAt(0))),Dt({text:"Downloaded.",warnings:p.map(dt)})}),children:a});return o(se,{title:"Download",children:[o("p",{class:"note",children:["The prices ",t?"with the draft":"as they are live",". Change a sheet in your spreadsheet program, and upload it again."]}),o("div",{class:"actions",children:[n("Prices for Excel","XLSX","prices"),n("Prices as CSV","CSV","prices"),n("The whole catalog as JSON","JSON","catalog")]}),e&&o("div",{class:"actions",children:[o("span",{children:["The entries of ",o(an,{id:e}),":"]}),n("List for Excel","XLSX","price list",e),n("List as CSV","CSV","price list",e)]}),o(vt,{action:r})]})}var FS="shop",MD={noun:"shop",spec:{...Pp,sellerName:de("Name of the shop"),_taxPercentage:it("Tax",{empty:null,hint:"Empty if you charge none."}),_taxName:de("Name of the tax",{when:e=>e._taxPercentage.trim()!==""})},load:async()=>null,changes({id:e,whole:t}){if(t._taxPercentage===null)return{settings:t};let r={name:"Standard",taxRates:[{name:t._taxName,percentage:t._taxPercentage}]};return{settings:{...t,defaultTaxCategoryId:e},taxCategories:[{id:e,create:!0,input:r}]}},locate:e=>e[1]==="taxCategories"?e.at(-1)==="name"?"_taxName":"_taxPercentage":void 0,Form:Or("Your shop")};function LS({params:e}){let{sellerName:t}=$();return o("main",{class:"page medium stack",children:[o(Ne,{title:t?`Bring in the prices of ${t}`:"Welcome to Ratebook",children:t?"Step 2 of 2. You can use both ways, at any time.":"Step 1 of 2. All of this can be changed later, under Catalog."}),t?o(OD,{}):o(kD,{params:e})]})}function kD({params:e}){let{currency:t,taxMode:r}=$(),n=yn(),[a]=V(()=>Yt(n(FS))?.id??Bt()),{timeZone:s,locale:i}=Intl.DateTimeFormat().resolvedOptions();return o(ds,{kind:MD,id:a,name:FS,blank:{currency:t,taxMode:r,timeZone:s,locale:i,_taxName:i==="en-US"?"Sales tax":"VAT"},params:e,button:"Save and go on"})}function OD(){return o(O,{children:[o(se,{title:"From a spreadsheet",children:[o("p",{children:"Upload the price list that you have. You can say what its columns mean, and see every price before it counts."}),o("div",{class:"actions",children:o("a",{class:"button primary",href:X("upload"),children:"Upload a sheet"})}),o(Gu,{})]}),o(se,{title:"One by one",children:[o("p",{children:"By the day, by a rate card, by run size or by the square foot, with a sample price as you type."}),o("div",{class:"actions",children:o("a",{class:"button",href:X("edit",{kind:"product"}),children:"Add a first product"})})]})]})}var Wu="\u2026",VS={skip:"Nothing: leave it out",name:"Name",sku:"SKU",group:"Group",id:"Id, from a download"},FD=Object.fromEntries(["4 hours","1 day","2 days","3 days","1 week","2 weeks","4 weeks","1 month"].map(e=>[e,`Rate for ${e}`])),NS={price:"Price",...FD,"extra day":"Rate for each further day","run size":"Run size","price each":"Price for each piece",currency:"Currency"},LD={...VS,...NS,"price per day":"Price per day","price per hour":"Price per hour",per:"What the price is for",deposit:"Deposit",ruleset:"Rules",structure:"Rate structure","tax category":"Tax"},VD={...VS,...NS,discount:"Discount in %","min quantity":"From this many pieces"};function QS({readings:e,forList:t,meanings:r,onMeaning:n}){let a=new Map(e.toReversed().map(s=>[s.header,s]));return o(se,{title:"Columns",children:o("ul",{class:"columns",children:[...new Set(e.map(({header:s})=>s))].map(s=>o("li",{children:[o("div",{children:[o("strong",{children:s})," ",o("small",{class:"below",children:a.get(s).example})]}),o(ND,{header:s,meaning:Object.hasOwn(r,s)?r[s]:a.get(s).meaning??"skip",known:t?VD:LD,onMeaning:i=>n(s,i)})]},s))})})}function ND({header:e,meaning:t,known:r,onMeaning:n}){let[a,s]=V(!1),i={...r,[t]:r[t]??Lt(t),[Wu]:"Another length, or a season\u2026"},u=l=>(s(l===Wu),l!==Wu&&n(l));return o("div",{class:"stack",children:[o("select",{"aria-label":`The column ${e} is`,value:a?Wu:t,onInput:l=>u(l.currentTarget.value),children:Object.entries(i).map(([l,c])=>o("option",{value:l,children:c},l))}),a&&o("input",{"aria-label":`The length or season of ${e}`,placeholder:"5 days, or High season",onInput:l=>n(l.currentTarget.value.trim()||"skip")})]})}function US({result:{errors:e,warnings:t,changes:r}}){let n=$();return o(O,{children:[o(td,{title:"Errors",rows:e,children:a=>o($S,{rows:a,kind:"alert"})}),o(td,{title:"Worth a look",rows:t,children:a=>o($S,{rows:a,kind:"callout warning"})}),o(td,{title:"What would change",rows:r,children:a=>o(la,{lines:a.map(s=>{let i=Su({...s,detail:s.oldPriceInCents??s.newPriceInCents?s.detail:Ut(s.detail??s.kind)},n);return{...i,what:o(O,{children:[s.action==="CREATE"&&o("span",{class:"badge accepted",children:"New"})," ",s.name," ",o("small",{children:s.sku})," \xB7 ",i.what]})}})})})]})}function td({title:e,rows:t,children:r}){let[n,a]=V(1),s=Math.min(n,Math.ceil(t.length/At));return t.length===0?null:o(se,{title:e,children:[r(t.slice((s-1)*At,s*At)),o(Wt,{page:s,total:t.length,onPage:a})]})}function $S({rows:e,kind:t}){let{withAmounts:r}=$();return o("ul",{class:`${t} stack`,children:e.map(({file:n,sheet:a,row:s,column:i,path:u,value:l,message:c})=>{let p=[n?.replace(/^--(.*)/,(m,f)=>`The ${f.replace("-"," ")} setting`),a&&`sheet \u201C${a}\u201D`,s&&`row ${s}`,i&&`column \u201C${i}\u201D`,u],d=l&&!c.startsWith(`"${l}"`)?`\u201C${l}\u201D `:/^(is|has|must|cannot|means) /.test(c)?"It ":"";return o("li",{children:[o("strong",{class:"below",children:p.filter(Boolean).join(", ")}),dt(d+r(Ut(c)))]})})})}var rd="upload",QD=5*2**20,qS={priceListId:ft("Read it into","list",{none:"The products' own prices"}),rateTables:ge("With several rates, a rental takes",{BEST_RATE:"Best rate: the cheapest mix",RATE_CARD:"The next listed length",STRUCTURE:"The next listed length, in one table for the group"},{when:e=>!e.priceListId,hint:"For products that have no rates yet."}),encoding:de("Text encoding",{optional:!0,placeholder:"windows-1250",hint:"If accents come out wrong."}),markup:Ar(it("Markup on 4over's prices",{empty:null})),productSku:de("SKU for a 4over option",{optional:!0}),optionGroupName:de("Choice for a 4over option",{optional:!0})},BS={files:[],meanings:{}};function $D(e){return new Promise((t,r)=>{let n=new FileReader;n.onload=()=>t({name:e.name,contentBase64:String(n.result).replace(/^data:.*?(;base64,|$)/,"")}),n.onerror=()=>r(new Error(`\u201C${e.name}\u201D cannot be read. It may be a folder, or open in another program.`)),n.readAsDataURL(e)})}function GS({params:e}){let t=$(),[r]=V(()=>Yt(rd)),[n,a]=V(r??BS),[s,i]=V(),u=Un(qS,r?.options??dr(qS,{priceListId:e.list},t)),{files:l,meanings:c}=n;ue(()=>ur(rd,l.length>0?{...n,options:u.values}:void 0),[n,JSON.stringify(u.values)]);let p=()=>(ur(rd,void 0),a(BS)),d=async y=>{if(y.length!==0){if(y.reduce((h,{size:C})=>h+C,0)>QD)return i("Those files are past the limit of 5 MB. Split the sheet, or have it imported with the command \u201Cratebook import\u201D.");await Promise.all(y.map($D)).then(h=>(a({files:h,meanings:c}),i(void 0)),h=>i(h.message))}},m=Object.entries(c).map(([y,h])=>({header:y,meaning:h})),f={...u.input,files:l,columns:m};return o("main",{class:"page stack",onDragOver:y=>y.preventDefault(),onDrop:y=>(y.preventDefault(),d([...y.dataTransfer.files])),children:[o(Ne,{title:"Upload and download",children:"You see what a file would change before anything does."}),o(se,{title:"Upload",children:[o("label",{class:"drop",children:[o("strong",{children:l.map(({name:y})=>y).join(", ")||"Drop files here, or choose them"}),o("span",{class:"note",children:"An Excel workbook, a CSV file, a download from here, or an answer from Booqable or 4over"}),o("input",{type:"file",class:"unseen",multiple:!0,"aria-label":"Files to upload",onInput:({currentTarget:y})=>d([...y.files]).then(()=>y.value="")})]}),s&&o(ir,{children:s}),o(Gu,{}),o(qn,{typed:u,showAll:!0,children:[o(Oe,{only:["priceListId","rateTables"]}),o(co,{title:"Encoding, and files from 4over",only:["encoding","markup","productSku","optionGroupName"]})]})]}),l.length>0&&u.unreadable.size===0&&o(UD,{input:f,meanings:c,onMeanings:y=>a({files:l,meanings:y}),onDone:p}),o(OS,{list:u.input.priceListId??void 0}),l.length>0&&o(Vn,{onDiscard:p})]})}function UD(e){let{input:t,meanings:r,onMeanings:n,onDone:a}=e,{draft:s}=$(),{revision:i}=Ft(),u=Pt(),l=ce("import",t,async f=>(await M(Ql,{input:{...t,dryRun:!0}},f)).importCatalog),[c,p]=V(l.data?.columns??[]);ue(()=>{l.data&&(l.data.columns.length>0||t.columns?.length===0)&&p(l.data.columns);let f=l.data?.columns.map(({header:h})=>h)??[],y=Object.entries(r).filter(([h])=>f.length===0||f.includes(h));y.length<Object.keys(r).length&&n(Object.fromEntries(y))},[l.data]);let d=async(f,y=s?.id)=>{let h=y?{draft:y}:{unchangedSince:i},{applied:C,revision:w}=(await M(Ql,{input:t},{...f,scope:h})).importCatalog;if(!C)throw new Error("Nothing was changed, since the file no longer fits the catalog. See its errors.");a(),Dt({text:"Uploaded.",revision:w}),location.hash=y?X("review",{id:y,draft:y}):X("grid",{list:t.priceListId??void 0})},m=!l.pending&&l.data?.errors.length===0&&l.data.changes.length>0;return o("div",{class:"stack",children:[c.length>0&&o(QS,{readings:c,meanings:r,onMeaning:(f,y)=>n({...r,[f]:y}),forList:!!t.priceListId}),o(pe,{answer:l,children:f=>o(US,{result:f})}),o("div",{class:"save-bar",children:[o(vt,{action:u}),o("div",{class:"actions",children:[m&&o("button",{class:"button primary","aria-disabled":u.busy,onClick:()=>u.run(d),children:s?"Apply to the draft":"Apply to the live prices"}),!s&&(m||u.busy)&&o(Re,{label:"Apply to a new draft\u2026",children:f=>o($o,{onClose:f,onMade:y=>u.run(h=>d(h,y))})}),o("button",{class:"button",onClick:a,children:"Cancel the upload"}),o("span",{class:"note",role:"status",children:l.pending?"Reading\u2026":l.data?.errors.length?"Correct the columns above, or mend the file and drop it again.":l.data&&!m&&"This changes nothing."})]})]})]})}var nd={"quote.created":"A quote is saved","quote.accepted":"A quote is accepted","quote.declined":"A quote is declined","quote.superseded":"A quote is revised","quote.cancelled":"A quote is cancelled","quote.expired":"A quote expires","catalog.changed":"The prices change","draft.failed":"A draft fails to go live"},qD={url:{...de("Address",{placeholder:"https://"}),size:"wide"},eventTypes:Ai("Tell it when",nd,{hint:"With none ticked, of everything."})};function BD({onSecret:e,onClose:t}){let r=ee();return o(Cr,{title:"New webhook",button:"Add it",spec:qD,act:async(a,s)=>{let{webhooks:i}=await M($l,{},s),{url:u,known:l}=r.current??{},c=i.find(d=>d.url===u&&!l?.includes(d.id));c&&await M(Ul,{id:c.id},s),r.current={url:a.url,known:i.map(({id:d})=>d)};let{createWebhook:p}=await M(jf,{input:a},s);e(p.secret)},onClose:t})}function WS(){let e=ce("webhooks",null,a=>M($l,{},a)),[t,r]=V();return o(ma,{current:"webhooks",children:[o(Ne,{title:"Webhooks",aside:o(Re,{class:"button primary",label:"New webhook",children:a=>o(BD,{onSecret:r,onClose:a})})}),o(pe,{answer:e,children:({webhooks:a})=>a.length===0?o(Fe,{title:"None yet",children:"A webhook tells another system of yours when a quote is accepted or a price changes. Start with \u201CNew webhook\u201D."}):a.map(s=>o(GD,{webhook:s},s.id))}),t&&o(Ur,{title:"Copy the secret now",children:[o("p",{children:"The receiver needs it to know that a message is from here. It is not shown again."}),o(It,{label:"Secret",children:o("input",{readOnly:!0,value:t,onFocus:a=>a.currentTarget.select()})}),o("div",{class:"actions",children:o("button",{class:"button primary",onClick:et(()=>r(void 0)),children:"I have copied it"})})]})]})}function GD({webhook:{id:e,url:t,eventTypes:r,failed:n}}){let[a,s]=V(!1);return o(se,{title:t,aside:o(Re,{label:"Delete\u2026",children:u=>o(gt,{title:"Delete this webhook?",button:"Delete",onClose:u,act:l=>M(Ul,{id:e},l),children:o("p",{children:"What waits to be sent to it is dropped. This cannot be undone."})})}),children:[o("p",{class:"note",children:r.map(u=>nd[u]??u).join(" \xB7 ")||"Everything"}),o("div",{class:"actions",children:[o("button",{class:"button","aria-expanded":a,onClick:()=>s(!a),children:"Messages"}),n.totalCount>0&&o("span",{class:"badge warning",children:[n.totalCount," failed"]})]}),a&&o(WD,{webhookId:e})]})}function WD({webhookId:e}){let{format:t}=$(),r=Pt(),[n,a]=V({number:1}),s={status:n.status,page:{number:n.number,size:10}},i=ce("deliveries",s,l=>M(Kf,s,l)),u=i.data?.webhooks.find(({id:l})=>l===e)?.deliveries;return o(O,{children:[o(Fn,{on:n.status!==void 0,onChange:l=>a({number:1,status:l?"FAILED":void 0}),children:"Only those that failed"}),o(vt,{action:r}),o(pe,{answer:{...i,data:u},children:({nodes:l,totalCount:c})=>o(O,{children:[c===0&&o("p",{class:"note",children:"None."}),o("ul",{class:"revisions",children:l.map(({event:p,status:d,attempts:m,error:f,nextAttemptAt:y})=>o("li",{class:"actions",children:[o("div",{class:"grows",children:[nd[p.type]??p.type," ",o("span",{class:d==="DELIVERED"?"badge accepted":"badge warning",children:d.toLowerCase()}),o("small",{class:"below",children:[t.fullDateTime(p.createdAt),ke(m,"attempt"),f,y&&`next ${t.dateTime(y)}`].filter(Boolean).join(" \xB7 ")})]}),o("button",{class:"button",onClick:()=>r.run(h=>M(zf,{webhookId:e,eventId:p.id},h)),children:"Send again"})]},p.id))}),o(Wt,{page:n.number,size:10,total:c,onPage:p=>a({...n,number:p})})]})})]})}var Hu={Content:hS,section:"price",needs:"STOREFRONT"},HD={Content:RS,section:"quotes",needs:"SALES",alwaysLive:!0},KD={price:Hu,plot:Hu,quantity:Hu,calendar:Hu,start:{Content:LS,section:"price",needs:"ADMIN"},grid:{Content:jb,section:"grid",needs:"ADMIN"},catalog:{Content:DS,section:"catalog",needs:"ADMIN"},edit:{Content:vS,section:"catalog",needs:"ADMIN"},webhooks:{Content:WS,section:"catalog",needs:"ADMIN",alwaysLive:!0},upload:{Content:GS,section:"upload",needs:"ADMIN"},drafts:{Content:zg,section:"drafts",needs:"ADMIN"},review:{Content:Xh,section:"drafts",needs:"ADMIN"},history:{Content:Yb,section:"history",needs:"SALES",alwaysLive:!0},findings:{Content:eh,section:"findings",needs:"SALES"},quote:{Content:jg,section:"quote",needs:"STOREFRONT",alwaysLive:!0},quotes:{Content:SS,section:"quotes",needs:"SALES",alwaysLive:!0}},Io=({view:e,params:t})=>e==="quote"&&t.saved?HD:KD[e],HS=["STOREFRONT","SALES","ADMIN"],od=(e,t)=>HS.indexOf(e)>=HS.indexOf(Io(t).needs);function KS({route:e}){let{Content:t,needs:r}=Io(e);return od($().role,e)?o(t,{...e}):o("main",{class:"page",children:[o(Ne,{title:"Another key is needed"}),o(Fe,{title:`This screen needs ${r==="ADMIN"?"an admin":"a sales or admin"} key`,children:"Whoever runs the server can make you one. Enter it with the button at the top."})]})}var jD=[["price","Prices"],["grid","Grid"],["catalog","Catalog"],["upload","Upload"],["drafts","Drafts"],["history","History"],["findings","Findings"],["quotes","Quotes"],["quote","New quote"]];function jS(e){let{route:t,role:r,hasKey:n,onKeyButton:a}=e,s=In().values?.lines??[];return o("header",{class:"topbar",children:[o("a",{class:"brand",href:X("price"),children:[o("img",{src:"/assets/icon.svg",alt:"",width:"26",height:"26"}),"Ratebook"]}),o("nav",{"aria-label":"Sections",children:jD.filter(([i])=>od(r??"STOREFRONT",{view:i,params:{}})).map(([i,u])=>o("a",{class:"bar-link",href:X(i),"aria-current":i===Io(t).section?"page":void 0,children:[u," ",i==="quote"&&s.length>0&&o("span",{class:"count",children:s.length})]},i))}),o("div",{class:"bar-end",children:[o("a",{class:"bar-link",href:"/",children:"Playground"}),o("button",{class:"bar-link",onClick:a,children:r&&n?`Key: ${r.toLowerCase()}`:"API key"})]})]})}pn.setEventListener(e=>{let t=new AbortController;for(let r of["visibilitychange","focus"])addEventListener(r,()=>e(),{signal:t.signal});return()=>t.abort()});function zS(){let[e,t]=V(0),r=at(Am,[e]);return ue(()=>Mo(()=>t(n=>n+1)),[]),o(Il,{client:r,children:o(zD,{})},e)}function zD(){let e=ai(),{draft:t,asOf:r,item:n,kind:a,id:s}=e.params,i=Fl(["catalog",t,r],f=>ii({draft:t,asOf:r},f),{keepsEarlier:!1}),[u,l]=V(),[c,p]=V(!1);ue(()=>{let f=y=>l(y.detail);return Bs.addEventListener("refused",f),()=>Bs.removeEventListener("refused",f)},[]),ue(()=>p(!1),[e]);let d=async()=>{await i.refetch()};ct(()=>{i.data&&d()},[e.view,n,a,s]);let m=ee(i.data?.role);return m.current=u?void 0:i.data?.role??m.current,o(O,{children:[o("button",{class:"skip",onClick:()=>document.querySelector("main h1")?.focus(),children:"Skip to the content"}),o(jS,{route:e,role:m.current,hasKey:$r()!=="",onKeyButton:()=>p(!c)}),u||c?o(ey,{refused:u,onKey:xm,onCancel:()=>p(!1)}):o(pe,{answer:i,children:f=>o(YD,{loaded:f,route:e,refresh:d,children:[o(xy,{route:e,alwaysLive:Io(e).alwaysLive}),f.role==="ADMIN"&&e.view!=="review"&&o(Zf,{}),o(KS,{route:e},f.settings.currency),o(Py,{})]})})]})}function YD(e){let{loaded:t,route:r,refresh:n,children:a}=e,{currency:s,groups:i,at:u}=r.params,l=at(()=>Jf(t),[t]),c=at(()=>Hs(l,{currency:s,groups:i,at:u}),[l,s,i,u]),d={scope:Io(r).alwaysLive?{}:t.scope,revision:t.catalogRevision,draftVersion:t.draft?.version,refresh:n};return o(Hl.Provider,{value:l,children:o(mn.Provider,{value:d,children:o(so.Provider,{value:c,children:a})})})}_n(o(zS,{}),document.getElementById("app"));})();
